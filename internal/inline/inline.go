// Package inline gets a long function compiled into its caller.
//
// Go inlines a function only if it is cheap. But a function literal costs little whatever its body,
// and is itself inlined if it is called just once. So a function that only hands a literal to
// [Inner] is inlined, literal and all. Where the compiler declines, this is the same code with a
// few more calls. The tests in internal/suite/inlined and wrapped check that it does not.
//
// The five functions here do the same thing. There are five because Go inlines no function within
// itself, so each level of a nest needs its own. To choose one, look only at your own function:
//
//	Inner      it calls no function that uses this package
//	Middle     it calls one that uses Inner
//	Outer      it calls one that uses Middle
//	Callback   it is called from a literal that is handed to any of those
//	Method     it is a method that is called through an interface
//
// They are generic so that any package can inline them.
//
// One more habit of the compiler shapes the generic code in this module. For each of a user's
// types, Go compiles every method of a generic type, whether it is used or not, and a wrapper for
// it too. It compiles a generic function only if it is used. So much that could be a method is a
// function.
package inline

// Inner calls body.
func Inner[F ~func()](body F) { body() }

// Middle calls body, which may use Inner.
func Middle[F ~func()](body F) { body() }

// Outer calls body, which may use Middle.
func Outer[F ~func()](body F) { body() }

// Callback calls body, from within any of the others.
func Callback[F ~func()](body F) { body() }

// Method is for the body of a generic method that is called through an interface. The interface
// leads to a wrapper that Go makes for each type, which would otherwise call the body in turn.
func Method[F ~func()](body F) { body() }
