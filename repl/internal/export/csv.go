package export

import (
	"encoding/csv"
	"slices"
	"strconv"
	"strings"

	"opcalc/repl/internal/csv/record"
	"opcalc/repl/internal/draw"
)

// writeCSV writes the table of a view, and nothing else.
func writeCSV(w writer, d draw.Document) {
	if m, ok := onlyTable(d); ok {
		writeRecords(w, m)
	}
}

func writeRecords(w writer, m draw.Matrix) {
	// An error in writing stays in the page's buffer, where its owner finds it.
	out := csv.NewWriter(w.page.Out)
	out.Write(mapped(m.Header, csvText))
	w.eachRow(m, func(cells []string) { out.Write(mapped(cells, csvText)) })
	out.Flush()
}

// writeCell writes a record of one cell.
func writeCell(w writer, text string) {
	writeRecords(w, draw.Matrix{Header: []string{text}, Rows: slices.Values([][]string{})})
}

// csvText leaves out the faint marks that stand for a blank, and keeps a spreadsheet from
// running the rest.
func csvText(text string) string {
	if text == draw.Faint.On(draw.Unpainted(text)) {
		return ""
	}
	text = draw.Unpainted(text)
	// The input "+ 2 $" is several symbols, though it looks like an amount with a sign.
	if strings.HasPrefix(text, "+ ") || strings.HasPrefix(text, "- ") {
		return "'" + text
	}
	return record.Defuse(text)
}

// onlyTable returns the main table of a document. Without one that is its first table, with the
// rows of any others that have the same header. A view that has no table gets one that lists its
// nodes, or else its lines. It reports false for a document that is empty.
func onlyTable(d draw.Document) (draw.Matrix, bool) {
	if d.Main != nil {
		return *d.Main, true
	}
	var (
		header              []string
		rows, nodes, others [][]string
	)
	for _, block := range d.Blocks {
		switch b := block.(type) {
		case draw.Matrix:
			if header == nil || slices.Equal(header, b.Header) {
				header = b.Header
				rows = slices.AppendSeq(rows, b.Rows)
			}
		case draw.Trees:
			for _, tree := range b {
				nodes = appendNodes(nodes, tree)
			}
		case draw.Lines:
			for _, line := range b {
				others = append(others, []string{strings.TrimSpace(draw.Unpainted(line))})
			}
		case draw.Paragraph:
			others = append(others, []string{string(b)})
		}
	}
	switch {
	case header != nil:
	case nodes != nil:
		header, rows = []string{"node", "parent", "label"}, nodes
	default:
		header, rows = []string{"text"}, others
	}
	return draw.Matrix{Header: header, Rows: slices.Values(rows)}, len(d.Blocks) > 0
}

// appendNodes adds a row for each node, after that of its parent. They are numbered from 1.
func appendNodes(rows [][]string, tree draw.Tree) [][]string {
	type visit struct {
		node   int
		parent string
	}
	for stack := []visit{{node: len(tree) - 1}}; len(stack) > 0; {
		top := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		number := strconv.Itoa(len(rows) + 1)
		rows = append(rows, []string{number, top.parent, draw.Clean(tree[top.node].Label)})
		for _, child := range slices.Backward(tree[top.node].Children) {
			stack = append(stack, visit{child, number})
		}
	}
	return rows
}
