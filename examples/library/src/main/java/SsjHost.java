import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.BaseStation;
import slewsim.SlewScenario;
import slewsim.TaskResult;
import slewsim.host.SsjClock;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/** An SSJ model of a drone that flies over a station, and has a picture analysed every second. */
public class SsjHost {
    public static void main(String[] args) {
        SlewScenario scenario = SlewScenario.fromYaml("{users: [], workload: host, frame_s: 0.1}")
                .build();
        Simulator simulator = new Simulator();
        simulator.init();
        BaseStation station = scenario.attach(new SsjClock(simulator));
        station.join("drone", new Vector3D(-50, 0, 30));

        new Event(simulator) {
            @Override
            public void actions() {
                station.move("drone", new Vector3D(-50 + 10 * simulator.time(), 0, 30));
                station.submit("drone", 8e6, 2, SsjHost::print);
                if (simulator.time() < 9) {
                    schedule(1);
                }
            }
        }.schedule(0);

        simulator.start();
        System.out.printf("%.0f tasks completed%n", station.finish().metric("tasks_completed"));
    }

    private static void print(TaskResult task) {
        System.out.printf("task of %.0f s: %s after %.3f s%n", task.arrivalS(), task.outcome(), task.latencyS());
    }
}
