import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.radio.PropagationModel;

/** Free space, but for a long wall 12 m high, which runs north and south 30 m east of the station. */
public class BlockingWall implements PropagationModel {
    @Override
    public double losProbability(Geometry link) {
        Vector3D path = link.userM().subtract(link.stationM());
        if (path.getX() <= 30) {
            return 1;
        }
        double heightAtWallM = link.stationM().getZ() + path.getZ() * 30 / path.getX();
        return heightAtWallM > 12 ? 1 : 0;
    }

    @Override
    public double pathLossDb(Geometry link, boolean lineOfSight) {
        double wavelengths = Math.max(link.distanceM(), 1) / link.wavelengthM();
        double freeSpaceDb = 20 * StrictMath.log10(4 * Math.PI * wavelengths); // the same bits on every machine
        return lineOfSight ? freeSpaceDb : freeSpaceDb + 20;
    }

    @Override
    public double kDb(Geometry link) {
        return 10;
    }

    @Override
    public double azimuthSpreadDeg(Geometry link, boolean lineOfSight) {
        return lineOfSight ? 10 : 40;
    }

    @Override
    public double elevationSpreadDeg(Geometry link, boolean lineOfSight) {
        return 5;
    }
}
