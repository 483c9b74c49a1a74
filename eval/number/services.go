package number

import "opcalc/eval/internal/link"

// services implements link.Services. Its methods stand beside the work that they start.
type services struct{}

func init() { link.Provide[*Context, Value](services{}) }
