package slewsim.internal.scenario.motion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.buildings.Buildings;
import slewsim.internal.input.Place;
import slewsim.internal.mobility.Leg;
import slewsim.internal.mobility.Mover;
import slewsim.internal.mobility.Route;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.radio.propagation.LinkState;
import slewsim.internal.radio.propagation.PathSet;
import slewsim.internal.radio.propagation.Penetration;
import slewsim.internal.radio.propagation.UserTerminal;
import slewsim.internal.trace.paths.PathFile;
import slewsim.radio.PropagationPath;

/**
 * The users of a file of paths. A step's paths hold until the file's next step, while the user moves straight on to its
 * next position. A user whom a step leaves out is absent in it. The last step lasts as long as the one before.
 */
final class ReplayedUsers {
    /** A user's position at one step, and its paths by the file's names for the stations. */
    private record Step(Vector3D userM, Map<String, List<PropagationPath>> paths) {}

    private final Path file;
    private final Map<String, NavigableMap<Long, Step>> users = new LinkedHashMap<>();

    /** Of all the file's steps, in nanoseconds. */
    private final NavigableSet<Long> starts = new TreeSet<>();

    private final double endS;

    ReplayedUsers(Path file, PathFile paths, String prefix) {
        this.file = file;
        for (PathFile.Link link : paths.links()) {
            long nanos = Nanos.nearest(link.key().timeS());
            starts.add(nanos);
            Step step = users.computeIfAbsent(prefix + link.key().user(), first -> new TreeMap<>())
                    .computeIfAbsent(nanos, first -> new Step(link.userM(), new HashMap<>(2)));
            if (!step.userM.equals(link.userM())) {
                throw link.place().error("an earlier line has this user elsewhere at the same time");
            }
            step.paths.put(link.key().station(), link.paths());
        }
        if (starts.isEmpty()) {
            throw Place.of(file).error("every node is a station, so there is no user");
        }
        Long before = starts.lower(starts.last());
        endS = paths.endS()
                .orElse(before == null ? Double.POSITIVE_INFINITY : Nanos.toSeconds(2 * starts.last() - before));
    }

    /** Their motion, with any warnings of its own after those that are given. */
    Motion motion(Map<String, String> namesBySite, double wavelengthM, List<String> given) {
        List<Mover> movers = new ArrayList<>();
        users.forEach((id, steps) -> movers.add(new Mover(id, route(steps))));
        List<String> warnings = new ArrayList<>(given);
        long interrupted = users.values().stream()
                .filter(steps ->
                        starts.subSet(steps.firstKey(), steps.lastKey()).size() >= steps.size())
                .count();
        if (interrupted > 0) {
            warnings.add(
                    Place.of(file).bare() + ": " + interrupted + " of its users have no row at some time between"
                            + " their first and their last, and are absent then; a user without a path needs a row with empty path fields");
        }
        return new RecordedMotion(file, List.copyOf(movers), endS) {
            @Override
            public List<String> warnings() {
                return warnings;
            }

            @Override
            public Optional<UserTerminal.Recording> recording(String id) {
                NavigableMap<Long, Step> steps = Objects.requireNonNull(users.get(id));
                return Optional.of((site, timeS, user) -> {
                    Step step = Objects.requireNonNullElse(steps.floorEntry(Nanos.nearest(timeS)), steps.firstEntry())
                            .getValue();
                    return LinkState.of(
                            PathSet.held(step.paths.getOrDefault(namesBySite.get(site), List.of())),
                            false,
                            Penetration.of(user, step.userM, Buildings.NONE, wavelengthM));
                });
            }
        };
    }

    private Route route(NavigableMap<Long, Step> steps) {
        List<Leg> legs = new ArrayList<>();
        steps.forEach((nanos, step) -> {
            Long nextNanos = starts.higher(nanos);
            Step next = nextNanos == null ? null : steps.get(nextNanos);
            // One who leaves is gone just before the step that leaves it out.
            double untilS = nextNanos == null ? endS : Nanos.toSeconds(next == null ? nextNanos - 1 : nextNanos);
            legs.add(new Leg(Nanos.toSeconds(nanos), untilS, step.userM, next == null ? step.userM : next.userM));
        });
        return List.copyOf(legs)::iterator;
    }
}
