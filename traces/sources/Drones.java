import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Prints the log of a simulated flight: three drones take off, fly their missions in gusts, and land. */
public final class Drones {
    private static final double STEP_S = 0.05;
    private static final int STEPS_PER_ROW = 10;
    private static final double ACCELERATION_M_S2 = 2.5;
    private static final double CLIMB_M_S = 4;

    // The field, and the metres in a degree there.
    private static final double LATITUDE_DEG = 47;
    private static final double LONGITUDE_DEG = 8;
    private static final double NORTH_M_PER_DEG = 111_171;
    private static final double EAST_M_PER_DEG = 76_056;

    /** A flight through points of east, north and height, in metres. */
    private record Mission(String drone, double startS, double speedMS, double[][] points) {}

    private static final List<Mission> MISSIONS = List.of(
            new Mission("mapper", 0, 8, new double[][] {
                {0, 0, 0}, {0, 0, 50}, {-50, -45, 50}, {50, -45, 50}, {50, -15, 50}, {-50, -15, 50}, {-50, 15, 50},
                {50, 15, 50}, {50, 45, 50}, {-50, 45, 50}, {0, 0, 50}, {0, 0, 0}
            }),
            new Mission("inspector", 8, 3, new double[][] {
                {8, 0, 0}, {8, 0, 20}, {30, 20, 25}, {42, 30, 35}, {30, 42, 45}, {18, 30, 55}, {30, 20, 65},
                {8, 0, 30}, {8, 0, 0}
            }),
            new Mission("courier", 20, 14, new double[][] {
                {-8, 0, 0}, {-8, 0, 70}, {-110, -60, 70}, {-110, -60, 40}, {-110, -60, 70}, {90, -70, 70},
                {-8, 0, 70}, {-8, 0, 0}
            }));

    public static void main(String[] args) {
        System.out.print("datetime (UTC),drone,latitude,longitude,height above takeoff (m)\n");
        Random gusts = new Random(1);
        MISSIONS.forEach(mission -> fly(mission, gusts));
    }

    private static void fly(Mission mission, Random gusts) {
        double[] at = mission.points()[0].clone();
        double[] velocity = new double[3];
        int step = 0;
        for (double[] goal : mission.points()) {
            for (double left = distance(at, goal); left > 0.5; left = distance(at, goal)) {
                if (step % STEPS_PER_ROW == 0) {
                    print(mission.drone(), mission.startS() + step * STEP_S, at);
                }
                double speed = Math.min(mission.speedMS(), Math.min(left, Math.sqrt(ACCELERATION_M_S2 * left)));
                speed = Math.min(speed, CLIMB_M_S * left / Math.abs(goal[2] - at[2]));
                for (int axis = 0; axis < 3; axis++) {
                    double change = speed * (goal[axis] - at[axis]) / left - velocity[axis];
                    double most = ACCELERATION_M_S2 * STEP_S;
                    velocity[axis] += Math.max(-most, Math.min(most, change)) + 0.08 * gusts.nextGaussian();
                    at[axis] += velocity[axis] * STEP_S;
                }
                step++;
            }
        }
    }

    private static double distance(double[] a, double[] b) {
        return StrictMath.hypot(StrictMath.hypot(a[0] - b[0], a[1] - b[1]), a[2] - b[2]);
    }

    private static void print(String drone, double timeS, double[] at) {
        System.out.printf(
                Locale.ROOT,
                "%s,%s,%.7f,%.7f,%.1f\n",
                Instant.parse("2026-05-01T09:00:00Z").plusMillis(Math.round(timeS * 1000)),
                drone,
                LATITUDE_DEG + at[1] / NORTH_M_PER_DEG,
                LONGITUDE_DEG + at[0] / EAST_M_PER_DEG,
                at[2]);
    }
}
