package slewsim.internal.study.design;

import java.util.List;
import slewsim.internal.scenario.Scenario;

/**
 * The scenarios at one point.
 *
 * @param shared without any entrant's changes
 * @param arms one for each entrant
 */
record Row(Scenario shared, List<Scenario> arms) {}
