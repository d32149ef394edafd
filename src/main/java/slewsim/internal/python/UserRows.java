package slewsim.internal.python;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import slewsim.internal.input.Place;
import slewsim.internal.mobility.Headcount;
import slewsim.internal.mobility.Leg;
import slewsim.internal.mobility.Mover;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.motion.Motion;
import slewsim.policy.Observation;
import slewsim.policy.User;

/** Each user's row in the arrays of one run. A user keeps its row while it stays, and a newcomer takes the first free one. */
final class UserRows {
    private final int rows;
    private Map<String, Integer> byId = Map.of();
    private Map<String, Integer> earlier = Map.of();
    private long frame = -1;

    UserRows(int rows) {
        this.rows = rows;
    }

    /** Rows enough for any frame of any replication: one for each generated user, and for each that a trace has at once. */
    static int neededFor(Scenario scenario) {
        int rows = scenario.users().stream()
                .map(entry -> entry.motion())
                .mapToInt(motion -> motion.file().isPresent()
                        ? mostAtOnce(motion, scenario)
                        : motion.ids().size())
                .sum();
        return Math.max(1, rows);
    }

    /** A user counts from its first leg to its last, even if it is away in between. */
    private static int mostAtOnce(Motion trace, Scenario scenario) {
        LongStream.Builder comings = LongStream.builder();
        LongStream.Builder goings = LongStream.builder();
        for (Mover mover : trace.movers(new Seeds(scenario.seed(), 0))) {
            List<Leg> legs =
                    mover.route().during(0, scenario.durationS()).legs().toList();
            if (!legs.isEmpty()) {
                comings.add(Nanos.nearest(legs.get(0).startS()));
                goings.add(Nanos.nearest(legs.get(legs.size() - 1).endS()) + 1);
            }
        }
        return Headcount.mostOpen(
                comings.build().sorted().toArray(), goings.build().sorted().toArray());
    }

    /** Frees the rows of those who have gone, and gives newcomers theirs. */
    void enter(Observation seen) {
        List<User> users = seen.users();
        if (users.size() > rows) {
            throw Place.option("max_users")
                    .error("frame " + seen.frame() + " has " + users.size()
                            + " users, and the observation has room for " + rows + "; give more, or leave it out");
        }
        earlier = seen.frame() == frame + 1 ? byId : Map.of();
        byId = new HashMap<>();
        frame = seen.frame();
        BitSet taken = new BitSet(rows);
        for (User user : users) {
            Integer row = earlier.get(user.id());
            if (row != null) {
                byId.put(user.id(), row);
                taken.set(row);
            }
        }
        int free = -1;
        for (User user : users) {
            if (!byId.containsKey(user.id())) {
                free = taken.nextClearBit(free + 1);
                byId.put(user.id(), free);
            }
        }
    }

    /** Whether it was not there in the frame before. */
    boolean isNew(User user) {
        return !earlier.containsKey(user.id());
    }

    int rowOf(User user) {
        return Objects.requireNonNull(byId.get(user.id()));
    }

    /** The id in each row; empty for a free one. */
    String[] ids() {
        String[] ids = Collections.nCopies(rows, "").toArray(String[]::new);
        byId.forEach((id, row) -> ids[row] = id);
        return ids;
    }
}
