package slewsim.internal.policies.longrun;

import java.util.List;
import slewsim.policy.Observation;
import slewsim.policy.User;

/**
 * Samples of a scenario's users, to choose a pointing on before a run.
 *
 * @param station an observation of the station; its users play no part
 * @param worlds for each replication, the users present at each of some instants
 * @param hasTasks whether users have tasks, which all want serving whatever the objective
 */
public record TrainingSet(Observation station, List<List<List<User>>> worlds, boolean hasTasks) {}
