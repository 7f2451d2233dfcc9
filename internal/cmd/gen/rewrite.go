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
		r.dropVersionParameter(n)
	case *ast.CallExpr:
		r.unwrapAdmit(n)
		r.unwrapBefore(n)
		r.dropVersionArgument(n)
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
	if path == internal+"guard" && n.Sel.Name != "Guard" {
		r.refuse(n, "guard."+n.Sel.Name+" is not in one of the forms that gen knows")
	}
	return !isStandard(path)
}

func (r *rewriter) editName(name *ast.Ident) {
	switch {
	case isVersion(name):
		r.refuse(name, "version is not in one of the forms that gen knows")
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

// editStatements edits only statements that stand in a list. One that follows an else, a label or
// an if cannot be left out.
func (r *rewriter) editStatements(list []ast.Stmt) {
	for _, statement := range list {
		switch s := statement.(type) {
		case *ast.IfStmt:
			if s.Init == nil && s.Else == nil && r.needsComparator(s.Cond) {
				r.drop(s)
			}
		case *ast.ExprStmt:
			if rest, ok := r.guardCall(s.X, "Verify"); ok && isOnlyVersion(rest) {
				r.drop(s)
			} else if rest, ok := r.guardCall(s.X, "Commit"); ok && isOnlyVersion(rest) {
				r.keepOnlyChange(s.X.(*ast.CallExpr))
			}
		case *ast.AssignStmt:
			rest, ok := r.guardCall(s.Rhs[0], "Begin", "VersionOf")
			if ok && len(rest) == 0 && s.Tok == token.DEFINE && len(s.Lhs) == 1 && isVersion(s.Lhs[0]) {
				r.drop(s)
			}
		}
	}
}

// keepOnlyChange turns a call of guard.Commit into one of the guard's Change.
func (r *rewriter) keepOnlyChange(call *ast.CallExpr) {
	g := withoutAddress(call.Args[0])
	r.replace(call.Pos(), g.Pos(), "")
	r.replace(g.End(), call.End(), ".Change()")
}

// unwrapAdmit leaves only the order of a call of guard.Admit.
func (r *rewriter) unwrapAdmit(call *ast.CallExpr) {
	if rest, ok := r.guardCall(call, "Admit"); ok && len(rest) == 1 && isField(rest[0]) {
		r.replace(call.Pos(), rest[0].Pos(), "")
		r.replace(rest[0].End(), call.End(), "")
	}
}

// unwrapBefore turns a call of guard.Before into one of the order's own method.
func (r *rewriter) unwrapBefore(call *ast.CallExpr) {
	if rest, ok := r.guardCall(call, "Before"); ok && len(rest) == 3 && isField(rest[0]) {
		r.replace(call.Pos(), rest[0].Pos(), "")
		r.replace(rest[0].End(), rest[1].Pos(), ".Before(")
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
	return r.isMember(condition, "order", "CallsOutFunc")
}

// guardCall reports whether x calls one of the guard's named functions, and returns the arguments
// after the guard. That must be a plain name or field, so that no effect is left out with it.
func (r *rewriter) guardCall(x ast.Expr, functions ...string) (rest []ast.Expr, ok bool) {
	call, ok := x.(*ast.CallExpr)
	if !ok || !r.isMember(call.Fun, "guard", functions...) || len(call.Args) == 0 || !isField(withoutAddress(call.Args[0])) {
		return nil, false
	}
	return call.Args[1:], true
}

func withoutAddress(x ast.Expr) ast.Expr {
	if address, ok := x.(*ast.UnaryExpr); ok && address.Op == token.AND {
		return address.X
	}
	return x
}

// isField reports whether x is a name, or a field of one.
func isField(x ast.Expr) bool {
	if selector, ok := x.(*ast.SelectorExpr); ok {
		return isField(selector.X)
	}
	_, ok := x.(*ast.Ident)
	return ok
}

func (r *rewriter) dropVersionParameter(function *ast.FuncDecl) {
	list := function.Type.Params.List
	if len(list) < 2 || !isRenamed(function.Name) {
		return
	}
	last := list[len(list)-1]
	if len(last.Names) == 1 && isVersion(last.Names[0]) && r.isMember(last.Type, "guard", "Version") {
		r.replace(list[len(list)-2].End(), last.End(), "")
	}
}

func (r *rewriter) dropVersionArgument(call *ast.CallExpr) {
	callee, ok := call.Fun.(*ast.Ident)
	last := len(call.Args) - 1
	if ok && isRenamed(callee) && last > 0 && isVersion(call.Args[last]) {
		r.replace(call.Args[last-1].End(), call.Args[last].End(), "")
	}
}

// isMember reports whether x is one of the names in a package of ours.
func (r *rewriter) isMember(x ast.Expr, pkg string, names ...string) bool {
	selector, ok := x.(*ast.SelectorExpr)
	return ok && r.packageOf(selector.X) == internal+pkg && slices.Contains(names, selector.Sel.Name)
}

func isOnlyVersion(list []ast.Expr) bool { return len(list) == 1 && isVersion(list[0]) }

func isVersion(x ast.Expr) bool { return isName(x, "version") }

func isName(x ast.Expr, want string) bool {
	name, ok := x.(*ast.Ident)
	return ok && name.Name == want
}
