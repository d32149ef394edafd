package slewsim;

import java.util.NoSuchElementException;
import java.util.Optional;
import slewsim.model.PlanRefusedException;
import slewsim.policy.Observation;
import slewsim.policy.Plan;
import slewsim.policy.Policy;

/**
 * A run in which the caller makes one station's plans. Everything happens on the caller's thread. It holds no thread and
 * no file, so it can be dropped at any point.
 *
 * <pre>{@code
 * DrivenRun run = scenario.driven();
 * while (run.hasNext()) {
 *     run.step(planFor(run.observe()));
 * }
 * RunResult result = run.finish();
 * }</pre>
 */
public interface DrivenRun {
    /**
     * Whether a frame waits for a plan. A frame in which the station has no users needs none, so this first runs any
     * such frames. Listeners hear of them, and the result counts them.
     */
    boolean hasNext();

    /**
     * What the station knows of the frame that waits: just what its policy would be handed.
     *
     * @throws NoSuchElementException if no frame is left
     */
    Observation observe();

    /**
     * The first limit that a plan would break in the frame that waits, in words. It changes nothing.
     *
     * @throws NoSuchElementException if no frame is left
     */
    Optional<String> check(Plan plan);

    /**
     * Runs the frame that waits, under a plan.
     *
     * @throws PlanRefusedException if the plan breaks a limit. The run is then as it was, and takes another plan. If it
     *     is another station's policy that fails, the run has ended.
     * @throws NoSuchElementException if no frame is left
     */
    FrameResult step(Plan plan);

    /**
     * The policy that the scenario gives this station. The run never asks it, but the caller may, for a plan to start
     * from. Stepping with its plan in every frame gives the results of {@link SlewScenario#run}.
     */
    Policy policy();

    /** Ends the run, if it has not ended, and sums up the frames so far. */
    RunResult finish();
}
