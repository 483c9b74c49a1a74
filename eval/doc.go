// Package eval is the calculator as a library. [Calculate] answers a text as the program would:
//
//	answer, err := eval.Calculate(ctx, "5 km to m")
//	fmt.Println(answer) // 5000 m
//
// An [Answer] has its warnings and the parts of its value too. An [Env] keeps variables,
// functions and settings from one text to the next. [Evaluate] is for a caller who wants a
// plain number and nothing else.
//
// A program that parses statements itself, to show their trees or to declare operators, gives
// each tree to [Env.Run] and its result to [Env.Show]. The names that are marked as deprecated
// serve only the calculator's own prompt and CSV driver. They will keep working.
package eval
