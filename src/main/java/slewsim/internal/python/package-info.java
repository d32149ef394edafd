/**
 * The Java half of the Python package in {@code src/python}. A call from Python is dear, so all the work of a step is
 * done here, and arrays are shared in direct buffers. A {@link slewsim.internal.python.Request} holds a call's arguments,
 * a {@link slewsim.internal.python.Job} runs or compares, and an {@link slewsim.internal.python.Environment} steps.
 */
@NullMarked
package slewsim.internal.python;

import org.jspecify.annotations.NullMarked;
