import java.util.Map;
import slewsim.DrivenRun;
import slewsim.FrameResult;
import slewsim.RunResult;
import slewsim.SlewScenario;
import slewsim.SteppedRun;
import slewsim.policy.Observation;
import slewsim.policy.Plan;

/** Builds a scenario in Java, runs it at three motor speeds, steps through it, and then makes the plans itself. */
public class MotorSpeeds {
    public static void main(String[] args) {
        SlewScenario walkers = SlewScenario.builder()
                .set("duration_s", 20)
                .set("users.0.mobility", Map.of("model", "random_waypoint", "speed_m_s", 1.4))
                .policy("dynamic")
                .build();

        for (int speed : new int[] {90, 360, 1440}) {
            RunResult result = walkers.toBuilder()
                    .set("actuator.speed_deg_s", speed)
                    .build()
                    .run();
            System.out.printf("%d deg/s: %.0f Mbit/s%n", speed, result.meanRateBps() / 1e6);
        }

        SteppedRun run = walkers.stepped();
        while (run.hasNext()) {
            FrameResult frame = run.step();
            System.out.printf("frame %d: %.0f Mbit/s%n", frame.frame(), frame.rateBps() / 1e6);
        }
        System.out.printf("Jain's index: %.2f%n", run.finish().metric("jain_index"));
        System.out.printf("with plans of my own: %.0f Mbit/s%n", drive(walkers).meanRateBps() / 1e6);
    }

    private static RunResult drive(SlewScenario walkers) {
        DrivenRun run = walkers.driven();
        while (run.hasNext()) {
            Observation seen = run.observe();
            Plan plan = Plan.holding("mine", seen, seen.users().get(0).aim()).build();
            run.step(plan);
        }
        return run.finish();
    }
}
