/**
 * Holds each build to what has been released. These tests use only the command line and the public API, so that no
 * change of design needs to touch them. docs/compatibility.md says when a pin may change.
 */
@NullMarked
package slewsim.release;

import org.jspecify.annotations.NullMarked;
