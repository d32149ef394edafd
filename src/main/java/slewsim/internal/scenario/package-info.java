/**
 * YAML to a configured simulation. {@link slewsim.internal.scenario.ScenarioReader} reads a {@link
 * slewsim.internal.scenario.Scenario}; each {@code Keys} class defines one part's keys, defaults and ranges, and
 * converts degrees and decibels.
 */
@NullMarked
package slewsim.internal.scenario;

import org.jspecify.annotations.NullMarked;
