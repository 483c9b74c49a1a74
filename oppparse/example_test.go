package oppparse_test

import (
	"errors"
	"fmt"

	"opcalc/lexer"
	"opcalc/oppparse"
)

func ExampleParse() {
	tree, err := oppparse.Parse("-2^2 + sqrt(2)")
	if err != nil {
		fmt.Println(err)
		return
	}
	root := tree.Root()
	fmt.Println(tree)
	fmt.Println(tree.Text(tree.Left(root)), tree.Text(root), tree.Text(tree.Right(root)))
	// Output:
	// ((-(2 ^ 2)) + sqrt(2))
	// - + sqrt
}

func ExampleParse_error() {
	_, err := oppparse.Parse("1 + * 2")
	var fault *lexer.Error
	if errors.As(err, &fault) {
		fmt.Printf("%s error at byte %d: %s\n", fault.Kind, fault.Start, fault.Message)
	}
	// Output: syntax error at byte 4: missing operand before '*'
}

// A Lexer and a Parser reuse their memory, which suits a program that reads many lines.
func ExampleParser() {
	var l lexer.Lexer
	var p oppparse.Parser
	for _, line := range []string{"a + b * c", "(a + b) * c"} {
		tokens, _, _ := l.Statement(line)
		tree, _ := p.Parse(line, tokens)
		for i := range tree.Nodes {
			fmt.Print(tree.Text(i))
		}
		fmt.Println()
	}
	// Output:
	// abc*+
	// ab+c*
}

func ExampleLanguage_Declare() {
	language, _ := oppparse.Standard().Declare(oppparse.Declaration{
		Symbol: "||", Fixity: oppparse.InfixLeft, Placement: oppparse.Like, Anchor: "*", Function: "parallel",
	})
	l := lexer.Lexer{Vocabulary: language.Vocabulary()}
	p := oppparse.Parser{Language: language}

	const line = "6 || 3 + 1"
	tokens, _, _ := l.Statement(line)
	tree, _ := p.Parse(line, tokens)
	fmt.Println(tree, oppparse.Printer{Portable: true}.Print(tree))
	// Output: ((6 || 3) + 1) (parallel(6, 3) + 1)
}
