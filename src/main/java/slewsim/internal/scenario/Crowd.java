package slewsim.internal.scenario;

import java.util.List;
import slewsim.internal.mobility.Leg;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.scenario.motion.Motion;

/**
 * A scenario's users, as far as they bear on what a run costs.
 *
 * @param atOnce how many start a frame together, at the least
 * @param speedMS the mean speed in the fastest entry, from a sample of its legs
 * @param legsPerS how many legs all users together have in a second, from the same sample
 */
record Crowd(int atOnce, double speedMS, double legsPerS) {
    private static final int SAMPLED_USERS = 8;
    private static final int SAMPLED_LEGS = 16;

    static Crowd of(Scenario scenario) {
        Timing timing = scenario.timing();
        Seeds seeds = new Seeds(scenario.seed(), scenario.replication());
        int generated = 0;
        int replayed = 0;
        double speedMS = 0;
        double legsPerS = 0;
        for (UserEntry entry : scenario.users()) {
            Motion motion = entry.motion();
            int users = motion.mostAtOnce(timing.frameNanos(), timing.frames());
            List<Leg> legs = motion.movers(seeds).stream()
                    .limit(SAMPLED_USERS)
                    .flatMap(mover ->
                            mover.route().during(0, scenario.durationS()).legs().limit(SAMPLED_LEGS))
                    .toList();
            double seconds = legs.stream().mapToDouble(Leg::durationS).sum();
            if (seconds > 0) {
                speedMS = Math.max(
                        speedMS, legs.stream().mapToDouble(Leg::lengthM).sum() / seconds);
            }
            if (motion.file().isPresent()) {
                // Two traces may be busiest at different times.
                replayed = Math.max(replayed, users);
            } else {
                generated += users;
                // Listed legs take no more memory in a run than they do already.
                legsPerS += seconds > 0 && !motion.hasWaypoints() ? users * (legs.size() / seconds) : 0;
            }
        }
        return new Crowd(generated + replayed, speedMS, legsPerS);
    }
}
