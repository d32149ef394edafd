package slewsim.internal.library;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.FrameResult;
import slewsim.RunListener;
import slewsim.RunResult;
import slewsim.StationResult;
import slewsim.UserResult;
import slewsim.internal.input.Spelling;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.metrics.Summary;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.Handover;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.record.TaskRecord;
import slewsim.internal.sim.record.UserRecord;
import slewsim.policy.Plan;

/** The public face of the simulator's records, which are free to change behind it. */
public final class Views {
    private Views() {}

    /** Passes the simulator's records on to the caller's listeners. */
    public static Listener telling(RunListener... given) {
        List<RunListener> listeners = List.of(given);
        return new Listener() {
            @Override
            public void frameEnded(FrameRecord frame) {
                listeners.forEach(listener -> listener.frameEnded(new OfFrame(frame)));
            }

            @Override
            public void handedOver(Handover handover) {
                listeners.forEach(listener -> listener.handedOver(handover));
            }

            @Override
            public void taskEnded(TaskRecord task) {
                listeners.forEach(listener -> listener.taskEnded(task));
            }
        };
    }

    record OfFrame(
            long frame,
            double timeS,
            double lengthS,
            double bits,
            double plannedBits,
            double idealBits,
            FrameRecord record)
            implements FrameResult {
        OfFrame(FrameRecord of) {
            this(of.frame(), of.timeS(), of.lengthS(), of.bits(), of.plannedBits(), of.idealBits(), of);
        }

        @Override
        public Plan plan() {
            return record.plan();
        }

        @Override
        public List<StationResult> stations() {
            return List.copyOf(record.stations());
        }

        @Override
        public List<UserResult> users() {
            return record.users().stream().<UserResult>map(OfUser::of).toList();
        }
    }

    record OfUser(
            String id,
            Optional<String> station,
            Vector3D positionM,
            double localBits,
            double offloadedBits,
            double slotS,
            double powerW,
            double cpuHz,
            double energyJ)
            implements UserResult {
        static OfUser of(UserRecord user) {
            return new OfUser(
                    user.id(),
                    Optional.of(user.station()).filter(id -> !id.isEmpty()),
                    user.positionM(),
                    user.localBits(),
                    user.offloadedBits(),
                    user.slotS(),
                    user.powerW(),
                    user.cpuHz(),
                    user.energyJ());
        }
    }

    /** A run's result. */
    public record OfRun(Summary summary) implements RunResult {
        @Override
        public long frames() {
            return summary.frames();
        }

        @Override
        public double meanRateBps() {
            return summary.get(Metric.MEAN_RATE);
        }

        @Override
        public double metric(String name) {
            List<String> names = Arrays.stream(Metric.values()).map(Metric::key).toList();
            if (!names.contains(name)) {
                throw new IllegalArgumentException(
                        "unknown metric " + Spelling.quote(name) + "; " + Spelling.advice(name, names));
            }
            return metrics().getOrDefault(name, Double.NaN);
        }

        @Override
        public Map<String, Double> metrics() {
            Map<String, Double> named = new LinkedHashMap<>();
            summary.values().forEach((metric, value) -> named.put(metric.key(), value));
            return Collections.unmodifiableMap(named);
        }

        @Override
        public List<String> warnings() {
            return summary.warnings();
        }
    }
}
