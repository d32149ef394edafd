/** Holds each build to the two promises of docs/compatibility.md. */
@NullMarked
package slewsim.release;

import org.jspecify.annotations.NullMarked;
