// Package inline gets a long function compiled into its caller.
//
// Go inlines a function only if it is cheap. But a function literal costs little whatever its body,
// and is itself inlined if it is called just once. So a function that only hands a literal to
// [Call] is inlined, literal and all. Where the compiler declines, this is the same code with a
// few more calls. The tests in internal/suite/inlined and wrapped check that it does not.
//
// Go inlines no function within itself, so such functions can nest only if each level uses a
// different one of those below. They are generic so that any package can inline them.
//
// One more habit of the compiler shapes the generic code in this module. For each of a user's
// types, Go compiles every method of a generic type, whether it is used or not, and a wrapper for
// it too. It compiles a generic function only if it is used. So much that could be a method is a
// function.
package inline

// Call calls body.
func Call[F ~func()](body F) { body() }

// Second is for a function that is inlined into, or around, one that uses Call.
func Second[F ~func()](body F) { body() }

// Third is for a function that is inlined together with both of the others.
func Third[F ~func()](body F) { body() }

// Method is for the body of a generic method that is called through an interface. The interface
// leads to a wrapper that Go makes for each type, which would otherwise call the body in turn.
func Method[F ~func()](body F) { body() }
