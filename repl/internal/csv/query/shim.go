package query

import "opcalc/eval"

// The language has no text yet, so no cell is read as one.
const hasText = false

func textResult(string) *eval.Result { return nil }

func isText(*eval.Result) bool { return false }
