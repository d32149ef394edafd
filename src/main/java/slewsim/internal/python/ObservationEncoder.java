package slewsim.internal.python;

import java.nio.FloatBuffer;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.geometry.euclidean.twod.Vector2D;
import org.hipparchus.util.FastMath;
import slewsim.model.Device;
import slewsim.policy.Antenna;
import slewsim.policy.Observation;
import slewsim.policy.Server;
import slewsim.policy.User;
import slewsim.policy.WaitingTask;

/**
 * Writes the observations of one run as {@link Feature}s. It reads only what a policy may, so an agent knows no more than
 * the scenario's {@code knowledge} allows.
 */
final class ObservationEncoder {
    /** A known path is shown at this many even steps. */
    static final int FUTURE_AIMS = 4;

    /** The SNR that reads as 1 is 10 to this power: 100 dB. */
    private static final double SNR_DECADES = 10;

    /** The distance that reads as 1 is 10 to this power, in metres. */
    private static final double DISTANCE_DECADES = 4;

    /** The battery that reads as 1 lasts 10 to this power of frames. */
    private static final double BATTERY_DECADES = 6;

    private final SharedArrays arrays;
    private final FloatBuffer numbers;
    private final UserRows rows;
    private final TargetMap map;

    /** By row, as they were last written. */
    private final Vector3D[] directions;

    ObservationEncoder(SharedArrays arrays, UserRows rows, TargetMap map) {
        this.arrays = arrays;
        this.numbers = arrays.observation();
        this.rows = rows;
        this.map = map;
        this.directions = new Vector3D[arrays.users()];
    }

    /** Writes the observation of a station that has nobody to serve. */
    void clear() {
        for (int i = 0; i < numbers.capacity(); i++) {
            numbers.put(i, 0);
        }
        put(Feature.MAX_ZENITH, 0, map.maxZenithRad() / Math.PI);
    }

    /** Writes a frame whose users have their rows. */
    void write(Observation seen) {
        clear();
        List<Antenna> antennas = seen.antennas();
        for (int k = 0; k < antennas.size(); k++) {
            Antenna antenna = antennas.get(k);
            put(Feature.BORESIGHT, k, map.point(antenna.boresightAt(0)));
            put(Feature.TARGET, k, map.point(antenna.target()));
            put(Feature.TURNING, k, share(antenna.readyAtS(), seen.frameS()));
            put(Feature.INTERFERENCE, k, FastMath.log10(1 + seen.interference(k)) / SNR_DECADES);
        }
        Server server = seen.server();
        put(Feature.SERVER, 0, share(server.backlogCycles(), server.cpuHz() * server.cores() * seen.frameS()));

        List<Vector3D> targets = antennas.stream().map(Antenna::target).toList();
        double topWeight = seen.users().stream()
                .mapToDouble(user -> user.device().weight())
                .max()
                .orElse(0);

        for (User user : seen.users()) {
            int row = rows.rowOf(user);
            put(Feature.PRESENT, row, 1);
            put(Feature.NEWCOMER, row, rows.isNew(user) ? 1 : 0);
            put(Feature.AIM, row, map.point(user.aim().get(antennas.size() / 2)));
            put(Feature.WEIGHT, row, topWeight > 0 ? user.device().weight() / topWeight : 0);
            writePlace(user, row, seen.frameS());
            writeFuture(user, row, antennas.size() / 2);
            writeLinkAndLoad(user, row, targets, seen.frameS());
        }
    }

    private void writePlace(User user, int row, double frameS) {
        double distanceM = user.positionM().getNorm();
        Vector3D direction = distanceM == 0 ? Vector3D.PLUS_K : user.positionM().scalarMultiply(1 / distanceM);
        put(Feature.DIRECTION, row, direction);
        put(Feature.DISTANCE, row, FastMath.log10(distanceM) / DISTANCE_DECADES);
        Vector3D before = rows.isNew(user) ? direction : directions[row];
        directions[row] = direction;
        put(Feature.MOTION, row, direction.subtract(before).scalarMultiply(1 / frameS));
    }

    /** Where nothing later is known, the last known aim stands. */
    private void writeFuture(User user, int row, int antenna) {
        User latest = user;
        for (int step = 0; step < FUTURE_AIMS; step++) {
            latest = user.ahead(user.futureS() * (step + 1) / FUTURE_AIMS).orElse(latest);
            Vector2D aim = map.point(latest.aim().get(antenna));
            put(Feature.FUTURE, row, 2 * step, aim.getX());
            put(Feature.FUTURE, row, 2 * step + 1, aim.getY());
        }
    }

    private void writeLinkAndLoad(User user, int row, List<Vector3D> targets, double frameS) {
        Device device = user.device();
        double aimedSnrPerWatt = user.snrPerWatt(user.aim());
        double powerW = Math.min(device.maxPowerW(), device.energyJ() / frameS);
        put(Feature.SNR, row, FastMath.log10(powerW * aimedSnrPerWatt) / SNR_DECADES);
        put(Feature.ALIGNMENT, row, aimedSnrPerWatt > 0 ? user.snrPerWatt(targets) / aimedSnrPerWatt : 0);
        for (int k = 0; k < targets.size(); k++) {
            put(Feature.FADING, row, k, share(user.fadingPower(k), 1));
        }

        double cpuHz = BudgetProjection.cpuHz(device, device.energyJ(), frameS);
        double capacityBits = user.rateBps(powerW, aimedSnrPerWatt) * frameS + device.localBits(cpuHz, frameS);
        put(Feature.DELIVERED, row, share(user.lastBits(), capacityBits));
        put(Feature.BACKLOG, row, share(user.backlogBits(), capacityBits));
        double dueS = Double.POSITIVE_INFINITY;
        for (WaitingTask task : user.tasks()) {
            dueS = Math.min(dueS, task.dueS());
        }
        put(Feature.URGENCY, row, 1 - share(dueS, frameS));
        double batteryFrames = user.batteryJ() > 0 ? user.batteryJ() / device.energyJ() : 0;
        put(Feature.BATTERY, row, FastMath.log10(1 + batteryFrames) / BATTERY_DECADES);
    }

    /** x / (x + unit), which takes 0 to 0, the unit to a half, and infinity to 1. */
    private static double share(double x, double unit) {
        return x > 0 ? 1 / (1 + unit / x) : 0;
    }

    private void put(Feature feature, int row, Vector3D vector) {
        put(feature, row, 0, vector.getX());
        put(feature, row, 1, vector.getY());
        put(feature, row, 2, vector.getZ());
    }

    private void put(Feature feature, int row, Vector2D point) {
        put(feature, row, 0, point.getX());
        put(feature, row, 1, point.getY());
    }

    private void put(Feature feature, int row, double value) {
        put(feature, row, 0, value);
    }

    private void put(Feature feature, int row, int column, double value) {
        numbers.put(arrays.offset(feature, row) + column, (float) Math.max(feature.least(), Math.min(value, 1)));
    }
}
