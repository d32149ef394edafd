package slewsim.internal.python;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.observe.FrameObservation;
import slewsim.model.InputException;
import slewsim.policy.Observation;
import slewsim.policy.Options;
import slewsim.policy.Plan;
import slewsim.policy.Policy;
import slewsim.policy.PolicyProvider;

/**
 * A policy in Python. It sees the arrays of an environment, and answers with the action of either.
 *
 * @param rows how many users its observation holds; asked as a run starts
 */
public record ArrayPolicy(String name, Code code, IntSupplier rows) implements PolicyProvider {
    /** The Python code. */
    public interface Code {
        /** The agent for one run at one station. */
        Agent start(SharedArrays arrays);
    }

    /** The Python code in one run. */
    public interface Agent {
        /** Reads the observation and writes the action. Returns whether that holds demands as well as targets. */
        boolean act();

        /** Whether it has written an action to stand in before the run. The survey is taken only if it asks. */
        boolean place(Supplier<SurveyTable> survey);
    }

    /** What Python code throws in place of its own exception, which stays on that side. It blames no line of Java. */
    public static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Failure(String message) {
            super(message, null, false, false);
        }

        @Override
        @SuppressWarnings("OverrideThrowableToString") // The message starts with the name of Python's exception.
        public String toString() {
            return String.valueOf(getMessage());
        }
    }

    private record Session(ArrayCodec codec, Agent agent) {}

    @Override
    public String description() {
        return "a policy in Python";
    }

    @Override
    public Policy create(Options options) {
        return new Policy() {
            private @Nullable Session session;

            @Override
            public Optional<List<Vector3D>> initialPointing(Observation station) {
                return ask(
                        station,
                        (seen, own) ->
                                own.agent().place(() -> SurveyTable.of(seen.survey(), TargetMap.of(seen.hardware())))
                                        ? Optional.of(own.codec().targets(seen))
                                        : Optional.empty());
            }

            @Override
            public Plan plan(Observation observation) {
                return ask(observation, (seen, own) -> {
                    own.codec().observe(seen);
                    return own.codec().plan(seen, own.agent().act());
                });
            }

            @SuppressWarnings("UnusedException") // Python is shown only the message.
            private <T> T ask(Observation observation, BiFunction<FrameObservation, Session, T> question) {
                FrameObservation seen = (FrameObservation) observation;
                try {
                    if (session == null) {
                        SharedArrays arrays =
                                SharedArrays.of(rows.getAsInt(), seen.antennas().size());
                        session =
                                new Session(new ArrayCodec(arrays, TargetMap.of(seen.hardware())), code.start(arrays));
                    }
                    return question.apply(seen, session);
                } catch (InputException e) {
                    throw new Failure("InputError: " + e.getMessage());
                }
            }
        };
    }
}
