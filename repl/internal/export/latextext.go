package export

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"opcalc/repl/internal/draw"
)

// latexText escapes a text, underlines its handle, and sets its conflict in bold.
func latexText(text string) string {
	var b strings.Builder
	for ink, part := range draw.Spans(text) {
		switch {
		case ink == draw.Marked && draw.Width(part) <= widestCell: // an underlined text cannot wrap
			b.WriteString(`\underline{` + latexEscaped(part) + "}")
		case ink == draw.Marked, ink == draw.Alarm, ink == draw.Bold:
			b.WriteString(`\textbf{` + latexEscaped(part) + "}")
		default:
			b.WriteString(latexEscaped(part))
		}
	}
	return b.String()
}

// latexLine is latexEscaped, but leaves alone a line that LaTeX prints as it stands.
func latexLine(line string) string {
	isSpecial := func(r rune) bool { return r > unicode.MaxASCII || strings.ContainsRune("\\{}$&#^_%~<>|\"`", r) }
	if strings.ContainsFunc(line, isSpecial) || strings.Contains(line, "--") {
		return latexEscaped(line)
	}
	return line
}

// latexEscaped spells a text so that no character is a command, forms a ligature, or needs a
// font encoding other than the default.
func latexEscaped(text string) string {
	// A line of the source must end now and then, since the buffer of TeX holds only so much.
	const longestWord, longestLine = 40, 1000
	var b strings.Builder
	runes := []rune(text)
	word, line := 0, 0 // where those at hand start
	for i, r := range runes {
		switch {
		case r == ' ':
			word = i + 1
			if i >= line+longestLine {
				b.WriteString("{}%\n{}")
				line = i
			}
		case i > word && (i-word)%longestWord == 0:
			b.WriteString("\\allowbreak%\n")
		}
		betweenLetters := i > 0 && i+1 < len(runes) && unicode.IsLetter(runes[i-1]) && unicode.IsLetter(runes[i+1])
		switch {
		case (r == '\'' || r == '-') && betweenLetters:
			b.WriteRune(r)
		case r == '\'' && i > word && runes[word] != '\'' && runes[word] != '"':
			b.WriteString(`$'$`)
		case r == ' ' && i > 0 && strings.ContainsRune(".?!:", runes[i-1]):
			b.WriteString(`\ `) // These end no sentence.
		default:
			b.WriteString(latexCharacter(r))
		}
	}
	return b.String()
}

func latexCharacter(r rune) string {
	if formula := latexSign(r); formula != "" {
		return "$" + formula + "$"
	}
	switch {
	case strings.ContainsRune("#$%&_", r):
		return `\` + string(r)
	case r == '[' || r == ']': // After \\ a bracket would start an argument.
		return "{" + string(r) + "}"
	case strings.ContainsRune("\"^~", r):
		return fmt.Sprintf(`\texttt{\char%d}`, r)
	case r == '\'':
		return `\texttt{\char13}`
	case r == '`':
		return `\texttt{\char18}`
	case r <= unicode.MaxASCII:
		return string(r)
	}
	if letter := latexLetter(r); letter != "" {
		return "{" + letter + "}"
	}
	return fmt.Sprintf(`\texttt{U+%04X}`, r)
}

// latexSign returns a character as a formula has it, or "" if it is no sign of mathematics.
func latexSign(r rune) string {
	const signs = ` \\backslash {\{ }\} || << >> ++ -- ** == ⋖\lessdot ≐\doteq ⋗\gtrdot →\rightarrow ` +
		`⇒\Rightarrow ←\leftarrow ↑\uparrow ↔\leftrightarrow •\bullet ·\cdot …\ldots ≈\approx ≠\neq ` +
		`≤\leq ≥\geq ≡\equiv ±\pm ×\times ÷\div −- ∗* ∘\circ ∣\mid √\surd ∞\infty ∧\wedge ∨\vee ` +
		`¬\neg ∈\in ∪\cup ∩\cap ∅\emptyset ∀\forall ∃\exists ⊢\vdash ⊥\bot ⊤\top ⟨\langle ⟩\rangle ` +
		`°^\circ ²^2 ³^3 ′' α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta ` +
		`θ\theta ι\iota κ\kappa λ\lambda μ\mu µ\mu ν\nu ξ\xi π\pi ρ\rho σ\sigma τ\tau υ\upsilon ` +
		`φ\phi χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Φ\Phi Ψ\Psi ` +
		`Ω\Omega `
	if '₀' <= r && r <= '₉' {
		return fmt.Sprintf("_%d", r-'₀')
	}
	return lookUp(r, signs)
}

// latexLetter returns a letter of a European language as a text has it, or "".
func latexLetter(r rune) string {
	const accented = "`àaèeìiòoùu 'áaéeíióoúuýyćcńnśsźz ^âaêeîiôoûu \"äaëeïiöoüu ~ãañnõo " +
		"cçcşs včcěeňnřršsžz råaůu .żz Hőoűu"
	for list := range strings.FieldsSeq(accented) {
		pairs := []rune(list[1:])
		if at := slices.Index(pairs, unicode.ToLower(r)); at >= 0 {
			letter := pairs[at+1]
			if unicode.IsUpper(r) {
				letter = unicode.ToUpper(letter)
			}
			return `\` + list[:1] + "{" + string(letter) + "}"
		}
	}
	return lookUp(r, ` ß\ss æ\ae Æ\AE œ\oe Œ\OE ø\o Ø\O ł\l Ł\L £\pounds `)
}

// lookUp returns the spelling of a character, or "". Each entry of the table is a space, a
// character and its spelling.
func lookUp(r rune, table string) string {
	_, rest, _ := strings.Cut(table, " "+string(r))
	spelling, _, _ := strings.Cut(rest, " ")
	return spelling
}
