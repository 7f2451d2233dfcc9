package main

import (
	"cmp"
	"go/ast"
	"go/token"
	"regexp"
	"slices"
	"strings"
)

const internal = "github.com/heaps/heaps/internal/"

// An edit puts text in place of a stretch of the source.
type edit struct {
	from, to token.Pos
	text     string
}

// A rewriter finds the edits to one declaration.
type rewriter struct {
	*source
	edits []edit
}

// rewrite returns the text of decl for order.Ordered.
func (s *source) rewrite(decl ast.Decl) string {
	r := rewriter{source: s}
	ast.Inspect(decl, r.visit)
	slices.SortFunc(r.edits, func(a, b edit) int { return cmp.Compare(a.from, b.from) })
	offset := s.positions.File(decl.Pos()).Offset
	var out strings.Builder
	done := decl.Pos()
	for _, e := range r.edits {
		out.Write(s.text[offset(done):offset(e.from)])
		out.WriteString(e.text)
		done = e.to
	}
	out.Write(s.text[offset(done):offset(decl.End())])
	return out.String()
}

func (r *rewriter) replace(from, to token.Pos, text string) {
	r.edits = append(r.edits, edit{from, to, text})
}

// visit edits a node, unless an edit has already taken it out. It reports whether to look inside.
func (r *rewriter) visit(node ast.Node) bool {
	if node == nil || slices.ContainsFunc(r.edits, func(e edit) bool { return e.from <= node.Pos() && node.End() <= e.to }) {
		return false
	}
	switch n := node.(type) {
	case *ast.BlockStmt:
		r.editStatements(n.List)
	case *ast.CaseClause:
		r.editStatements(n.Body)
	case *ast.TypeSpec:
		r.constrain(n.TypeParams)
	case *ast.FuncDecl:
		r.constrain(n.Type.TypeParams)
	case *ast.SelectorExpr:
		return r.visitSelector(n)
	case *ast.Ident:
		r.editName(n)
	}
	return true
}

// visitSelector notes the import that a selector needs.
func (r *rewriter) visitSelector(n *ast.SelectorExpr) (lookInside bool) {
	path := r.packageOf(n.X)
	if path != "" {
		r.imports[path] = true
	}
	return !isStandard(path)
}

func (r *rewriter) editName(name *ast.Ident) {
	switch {
	case strings.HasSuffix(name.Name, "Ordered"):
		r.refuse(name, "in the copy, "+name.Name+" could not be told from a name that ended in Func")
	case isRenamed(name):
		r.replace(name.Pos(), name.End(), rename(name))
	}
}

// constrain rewrites "others, P any" among type parameters.
func (r *rewriter) constrain(parameters *ast.FieldList) {
	if parameters == nil {
		return
	}
	for _, field := range parameters.List {
		i := slices.IndexFunc(field.Names, func(name *ast.Ident) bool { return name.Name == "P" })
		switch {
		case i < 0:
			continue
		case i < len(field.Names)-1 || !isName(field.Type, "any"):
			r.refuse(field, `the type parameter P must stand as "P any"`)
		case i > 0:
			r.replace(field.Names[i-1].End(), field.End(), " any, P cmp.Ordered")
		default:
			r.replace(field.Pos(), field.End(), "P cmp.Ordered")
		}
		r.imports["cmp"] = true
	}
}

// editStatements leaves out what is only for a comparator. It looks only at statements that stand
// in a list. One that follows an else, a label or an if cannot be left out.
func (r *rewriter) editStatements(list []ast.Stmt) {
	for _, statement := range list {
		if s, ok := statement.(*ast.IfStmt); ok && s.Init == nil && s.Else == nil && r.needsComparator(s.Cond) {
			r.drop(s)
		}
	}
}

// drop leaves out a statement, with the end of its line or a comment there.
func (r *rewriter) drop(s ast.Stmt) {
	rest := endOfLine.Find(r.text[r.positions.File(s.End()).Offset(s.End()):])
	r.replace(s.Pos(), s.End()+token.Pos(len(rest)), "")
}

var endOfLine = regexp.MustCompile(`^ *(//.*)?\n`)

// needsComparator reports whether a condition is order.CallsOutFunc, alone or followed by &&.
func (r *rewriter) needsComparator(condition ast.Expr) bool {
	if both, ok := condition.(*ast.BinaryExpr); ok {
		return both.Op == token.LAND && r.needsComparator(both.X)
	}
	selector, ok := condition.(*ast.SelectorExpr)
	return ok && r.packageOf(selector.X) == internal+"order" && selector.Sel.Name == "CallsOutFunc"
}

func isName(x ast.Expr, want string) bool {
	name, ok := x.(*ast.Ident)
	return ok && name.Name == want
}
