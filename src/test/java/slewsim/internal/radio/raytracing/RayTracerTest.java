package slewsim.internal.radio.raytracing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexUtils;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.buildings.Building;
import slewsim.internal.geometry.buildings.Buildings;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.radio.raytracing.RayTracer.Ray;
import slewsim.internal.radio.raytracing.RayTracer.Scatterer;
import slewsim.radio.PropagationPath;

class RayTracerTest {
    private static final double WAVELENGTH_M = 0.1;
    private static final Complex CONCRETE = Material.CONCRETE.permittivity(3e9);
    private static final RayTracer.Physics PHYSICS =
            new RayTracer.Physics(WAVELENGTH_M, CONCRETE, Optional.of(CONCRETE), true);

    /** Boxes of any size, height and bearing, which may overlap. */
    private static Buildings town(long seed, UnaryOperator<Vector3D> move) {
        Random random = new Random(seed);
        List<Building> all = new ArrayList<>();
        for (int i = 0; i < 14; i++) {
            Vector3D centreM = new Vector3D(random.nextDouble(15, 90), new Vector3D(random.nextDouble(7), 0));
            Vector3D along = new Vector3D(random.nextDouble(7), 0);
            Vector3D a = along.scalarMultiply(random.nextDouble(1, 12));
            Vector3D b = along.crossProduct(Vector3D.PLUS_K).scalarMultiply(random.nextDouble(1, 8));
            List<Coordinate> corners = Stream.of(
                            a.add(b), a.subtract(b), a.add(b).negate(), b.subtract(a))
                    .map(centreM::add)
                    .map(move)
                    .map(at -> new Coordinate(at.getX(), at.getY()))
                    .toList();
            all.addAll(Building.within(Building.polygon(corners), random.nextDouble(3, 30)));
        }
        return new Buildings(all);
    }

    private static Vector3D user(Random random) {
        return new Vector3D(
                random.nextDouble(-110, 110),
                random.nextDouble(-110, 110),
                new double[] {1.5, 1.5, 6, 20, 60}[random.nextInt(5)]);
    }

    private static List<PropagationPath> paths(RayTracer tracer, Buildings town, Vector3D userM) {
        return tracer.trace(userM, town.around(userM)).stream().map(Ray::path).toList();
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 6, 2", "2, 0, 18, 2", "3, 0, 40, 2", "4, 160, 10, 2", "5, 0, 10, 3"})
    void findsEverySpecularPathThatTryingAllWallsFinds(long seed, double eastM, double mastM, int reflections) {
        Buildings town = town(seed, at -> at);
        Vector3D stationM = new Vector3D(eastM, 0, mastM);
        RayTracer tracer = new RayTracer(
                new Visibility(town, stationM, reflections),
                new RayTracer.Physics(WAVELENGTH_M, CONCRETE, Optional.of(CONCRETE), false),
                List.of());
        Random random = new Random(seed);
        int found = 0;
        for (int i = 0; i < (reflections == 3 ? 30 : 300); i++) {
            Coordinate centre = town.all().get(i % 14).footprint().getCentroid().getCoordinate();
            Vector3D userM = i % 5 == 0 ? new Vector3D(centre.x, centre.y, 1.5) : user(random);
            double[] lengthsM = new ExhaustiveImages(town, stationM, userM).lengthsM(reflections);
            found += lengthsM.length;
            assertThat(paths(tracer, town, userM).stream()
                            .mapToDouble(PropagationPath::lengthM)
                            .toArray())
                    .as("to %s", userM)
                    .containsExactly(lengthsM, within(1e-6));
        }
        assertThat(found).isGreaterThan(50);
    }

    @Test
    void movingAndTurningTheTownChangesNothingAndNoPathGainsPower() {
        Rotation turn = new Rotation(Vector3D.PLUS_K, 0.7, RotationConvention.VECTOR_OPERATOR);
        UnaryOperator<Vector3D> move = at -> turn.applyTo(at).add(new Vector3D(4e5, 5e6, 0));
        Vector3D stationM = new Vector3D(1, 2, 9);
        Vector3D scattererM = new Vector3D(5, -4, 3);
        Buildings here = town(6, at -> at);
        Buildings there = town(6, move);
        RayTracer first =
                new RayTracer(new Visibility(here, stationM, 3), PHYSICS, List.of(new Scatterer(scattererM, 20, 1)));
        RayTracer second = new RayTracer(
                new Visibility(there, move.apply(stationM), 3),
                PHYSICS,
                List.of(new Scatterer(move.apply(scattererM), 20, 1)));
        Random random = new Random(6);
        for (int i = 0; i < 300; i++) {
            Vector3D userM = user(random);
            assertThat(paths(second, there, move.apply(userM))).zipSatisfy(paths(first, here, userM), (moved, path) -> {
                assertThat(moved.gain() / path.gain()).isCloseTo(1, within(1e-4));
                assertThat(moved.lengthM()).isCloseTo(path.lengthM(), within(1e-6));
                assertThat(Directions.shortWay(moved.phaseRad() - path.phaseRad()))
                        .isCloseTo(0, within(1e-4));
                assertThat(moved.direction().distance(turn.applyTo(path.direction())))
                        .isLessThan(1e-6);
                assertThat(path.gain())
                        .isLessThan(1.000001 * Math.pow(WAVELENGTH_M / (4 * Math.PI * stationM.distance(userM)), 2));
            });
        }
    }

    /** Far beyond the break point, the received share is (h1 h2)² / d⁴ (Rappaport, Wireless Communications, 4.6). */
    @Test
    void openGroundFollowsTheTwoRayFormula() {
        RayTracer tracer = new RayTracer(new Visibility(Buildings.NONE, new Vector3D(0, 0, 30), 2), PHYSICS, List.of());
        Complex field = paths(tracer, Buildings.NONE, new Vector3D(1e5, 0, 2)).stream()
                .map(path -> ComplexUtils.polar2Complex(
                        Math.sqrt(path.gain()), path.phaseRad() - 2 * Math.PI * path.lengthM() / WAVELENGTH_M))
                .reduce(Complex.ZERO, Complex::add);
        assertThat(Decibels.of(field.norm() * field.norm())).isCloseTo(Decibels.of(60.0 * 60 / 1e20), within(0.05));
    }

    @Test
    void aPathThatFollowsItsUserIsTheOneThatANewSearchFinds() {
        Buildings town = town(7, at -> at);
        RayTracer tracer = new RayTracer(
                new Visibility(town, new Vector3D(0, 0, 8), 2),
                PHYSICS,
                List.of(new Scatterer(new Vector3D(3, 3, 3), 9, 0)));
        Vector3D nextM = new Vector3D(6.01, -3.02, 1.51);
        assertThat(tracer.trace(new Vector3D(6, -3, 1.5), List.of()))
                .hasSizeGreaterThan(3)
                .zipSatisfy(paths(tracer, town, nextM), (ray, path) -> {
                    assertThat(ray.following().apply(nextM).lengthM()).isCloseTo(path.lengthM(), within(1e-9));
                    assertThat(ray.following().apply(nextM).direction().distance(path.direction()))
                            .isLessThan(1e-9);
                });
    }

    @Test
    void aBuildingThatTheMapHasTwiceReflectsOnce() {
        Buildings once = town(8, at -> at);
        Buildings twice = new Buildings(Stream.concat(once.all().stream(), town(8, at -> at).all().stream())
                .toList());
        Vector3D stationM = new Vector3D(0, 0, 8);
        Vector3D userM = new Vector3D(4, 5, 1.5);
        assertThat(paths(new RayTracer(new Visibility(twice, stationM, 2), PHYSICS, List.of()), twice, userM))
                .hasSizeGreaterThan(2)
                .isEqualTo(paths(new RayTracer(new Visibility(once, stationM, 2), PHYSICS, List.of()), once, userM));
    }

    /** The image method in three dimensions, over every sequence of surfaces, with JTS for what is in the way. */
    private record ExhaustiveImages(Buildings town, Vector3D stationM, Vector3D userM) {
        /** The ground has no edge. */
        record Surface(Vector3D pointM, Vector3D normal, Vector3D edgeM, double heightM) {
            double frontM(Vector3D atM) {
                return Directions.dot(atM.subtract(pointM), normal);
            }
        }

        double[] lengthsM(int reflections) {
            List<Surface> surfaces =
                    new ArrayList<>(List.of(new Surface(Vector3D.ZERO, Vector3D.PLUS_K, Vector3D.ZERO, 1)));
            for (Building building : others()) {
                Coordinate[] ring = building.footprint().getCoordinates();
                for (int i = 1; i < ring.length; i++) {
                    Vector3D fromM = new Vector3D(ring[i - 1].x, ring[i - 1].y, 0);
                    Vector3D edgeM = new Vector3D(ring[i].x, ring[i].y, 0).subtract(fromM);
                    surfaces.add(new Surface(
                            fromM, Vector3D.PLUS_K.crossProduct(edgeM).normalize(), edgeM, building.heightM()));
                }
            }
            DoubleStream.Builder lengthsM = DoubleStream.builder();
            search(surfaces, new ArrayList<>(), stationM, reflections, lengthsM);
            return lengthsM.build().sorted().toArray();
        }

        private List<Building> others() {
            List<Building> others = new ArrayList<>(town.all());
            others.removeAll(town.around(userM));
            return others;
        }

        private void search(
                List<Surface> all, List<Surface> met, Vector3D imageM, int left, DoubleStream.Builder lengthsM) {
            if (arrives(met, imageM)) {
                lengthsM.add(imageM.distance(userM));
            }
            for (Surface next : left > 0 ? all : List.<Surface>of()) {
                if (next.frontM(imageM) > 0) {
                    met.add(0, next);
                    search(
                            all,
                            met,
                            Directions.mix(1, imageM, -2 * next.frontM(imageM), next.normal),
                            left - 1,
                            lengthsM);
                    met.remove(0);
                }
            }
        }

        private boolean arrives(List<Surface> met, Vector3D lastImageM) {
            List<Vector3D> pointsM = new ArrayList<>(List.of(userM));
            Vector3D imageM = lastImageM;
            for (Surface surface : met) {
                Vector3D toM = pointsM.get(pointsM.size() - 1);
                double share = surface.frontM(toM) / (surface.frontM(toM) - surface.frontM(imageM));
                Vector3D hitM = Directions.mix(1 - share, toM, share, imageM);
                double along = Directions.dot(hitM.subtract(surface.pointM), surface.edgeM);
                if (surface.frontM(toM) <= 0
                        || along < 0
                        || along > surface.edgeM.getNormSq()
                        || hitM.getZ() < -1e-9
                        || hitM.getZ() > surface.heightM) {
                    return false;
                }
                pointsM.add(hitM.add(1e-7, surface.normal));
                imageM = Directions.mix(1, imageM, -2 * surface.frontM(imageM), surface.normal);
            }
            pointsM.add(stationM);
            return IntStream.range(1, pointsM.size())
                    .allMatch(i -> others().stream()
                            .noneMatch(building -> pierces(pointsM.get(i - 1), pointsM.get(i), building)));
        }

        /** Whether the part of a line that is below the roof meets the footprint. */
        private static boolean pierces(Vector3D a, Vector3D b, Building building) {
            Vector3D low = a.getZ() < b.getZ() ? a : b;
            Vector3D high = a.getZ() < b.getZ() ? b : a;
            double share = Math.min(1, (building.heightM() - low.getZ()) / (high.getZ() - low.getZ()));
            Vector3D top = Directions.mix(1 - share, low, share, high);
            return share > 0
                    && building.footprint().intersects(Building.GEOMETRY.createLineString(new Coordinate[] {
                        new Coordinate(low.getX(), low.getY()), new Coordinate(top.getX(), top.getY())
                    }));
        }
    }
}
