package slewsim.internal.radio.raytracing;

import java.util.List;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Pose;
import slewsim.internal.geometry.buildings.Buildings;
import slewsim.internal.limit.ComputedList;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.radio.propagation.LinkState;
import slewsim.internal.radio.propagation.PathSet;
import slewsim.internal.radio.propagation.Penetration;
import slewsim.internal.radio.propagation.Propagation;
import slewsim.internal.radio.raytracing.RayTracer.Ray;
import slewsim.internal.radio.raytracing.RayTracer.Scatterer;

/**
 * The channel model {@code ray_traced}.
 *
 * @param visibility gives what a station at a position can see, and keeps it from run to run
 * @param scatterers gives those of one run
 */
public record RayTracing(
        Function<Vector3D, Visibility> visibility,
        RayTracer.Physics physics,
        Function<Seeds, List<Scatterer>> scatterers)
        implements Propagation {

    @Override
    public Surroundings around(Pose station, String stationId, Seeds seeds) {
        Visibility seen = visibility.apply(station.centreM());
        RayTracer tracer = new RayTracer(seen, physics, scatterers.apply(seeds));
        return (userM, user) -> {
            Vector3D liftedM = Buildings.lifted(userM);
            Penetration walls = Penetration.of(user, liftedM, seen.buildings, physics.wavelengthM());

            List<Ray> rays = tracer.trace(liftedM, walls.ignored());
            PathSet paths = new PathSet(
                    ComputedList.mapped(rays, Ray::path),
                    toM -> rays.stream()
                            .map(ray -> ray.following().apply(Buildings.lifted(toM)))
                            .toList(),
                    ComputedList.mapped(rays, Ray::bendsM));
            return LinkState.of(paths, Buildings.lifts(userM), walls);
        };
    }

    @Override
    public boolean searches() {
        return true;
    }
}
