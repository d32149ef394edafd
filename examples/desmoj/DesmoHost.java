import desmoj.core.simulator.Experiment;
import desmoj.core.simulator.ExternalEvent;
import desmoj.core.simulator.Model;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeSpan;
import java.util.concurrent.TimeUnit;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.SlewScenario;
import slewsim.TaskResult;
import slewsim.host.desmoj.StationModel;

/** A DESMO-J model of a drone that flies over a station, and has a picture analysed every second. */
public class DesmoHost extends Model {
    private final StationModel mast;

    DesmoHost(SlewScenario scenario) {
        super(null, "flight", false, false);
        mast = new StationModel(this, "mast", scenario);
    }

    @Override
    public void doInitialSchedules() {
        mast.station().join("drone", new Vector3D(-50, 0, 30));
        new ExternalEvent(this, "picture", false) {
            @Override
            public void eventRoutine() {
                double timeS = presentTime().getTimeAsDouble(TimeUnit.SECONDS);
                mast.station().move("drone", new Vector3D(-50 + 10 * timeS, 0, 30));
                mast.station().submit("drone", 8e6, 2, DesmoHost::print);
                schedule(new TimeSpan(1, TimeUnit.SECONDS));
            }
        }.schedule();
    }

    public static void main(String[] args) {
        SlewScenario scenario = SlewScenario.fromYaml("{users: [], workload: host, frame_s: 0.1}")
                .build();
        Experiment experiment = new Experiment("flight", false);
        experiment.setShowProgressBar(false);
        experiment.setSilent(true);
        DesmoHost host = new DesmoHost(scenario);
        host.connectToExperiment(experiment);
        experiment.stop(new TimeInstant(10, TimeUnit.SECONDS));
        experiment.start();
        System.out.printf("%.0f tasks completed%n", host.mast.station().finish().metric("tasks_completed"));
        experiment.finish();
    }

    private static void print(TaskResult task) {
        System.out.printf("task of %.0f s: %s after %.3f s%n", task.arrivalS(), task.outcome(), task.latencyS());
    }

    @Override
    public void init() {}

    @Override
    public String description() {
        return "A drone flies over a station.";
    }
}
