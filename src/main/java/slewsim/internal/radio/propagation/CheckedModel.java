package slewsim.internal.radio.propagation;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import slewsim.internal.input.Place;
import slewsim.internal.input.Range;
import slewsim.internal.numeric.Decimal;
import slewsim.model.InputException;
import slewsim.radio.MultipathModel;
import slewsim.radio.PropagationModel;
import slewsim.radio.PropagationPath;

/** A model whose answers are checked. A fault becomes an error that names the model, the method and the position. */
record CheckedModel(String name, PropagationModel model) implements PropagationModel {
    private static final Range LOSS_DB = Range.of(0, Double.MAX_VALUE).orInfinite();
    private static final Range PROBABILITY = Range.of(0, 1);
    private static final Range LENGTH_M = Range.of(0, 1e12);
    private static final Range UNIT = Range.of(0.999999, 1.000001);

    @Override
    public double pathLossDb(Geometry link, boolean lineOfSight) {
        return checked("pathLossDb", link, LOSS_DB, () -> model.pathLossDb(link, lineOfSight));
    }

    @Override
    public double losProbability(Geometry link) {
        return checked("losProbability", link, PROBABILITY, () -> model.losProbability(link));
    }

    @Override
    public double losDecorrelationM() {
        return checked("losDecorrelationM", null, PropagationOptions.DECORRELATION_M, model::losDecorrelationM);
    }

    @Override
    public double shadowingDb(Geometry link, boolean lineOfSight) {
        return checked(
                "shadowingDb", link, PropagationOptions.SHADOWING_DB, () -> model.shadowingDb(link, lineOfSight));
    }

    @Override
    public double decorrelationM(boolean lineOfSight) {
        return checked(
                "decorrelationM", null, PropagationOptions.DECORRELATION_M, () -> model.decorrelationM(lineOfSight));
    }

    @Override
    public double kDb(Geometry link) {
        return checked("kDb", link, PropagationOptions.K_DB, () -> model.kDb(link));
    }

    @Override
    public double azimuthSpreadDeg(Geometry link, boolean lineOfSight) {
        return checked(
                "azimuthSpreadDeg",
                link,
                PropagationOptions.AZIMUTH_SPREAD_DEG,
                () -> model.azimuthSpreadDeg(link, lineOfSight));
    }

    @Override
    public double elevationSpreadDeg(Geometry link, boolean lineOfSight) {
        return checked(
                "elevationSpreadDeg",
                link,
                PropagationOptions.ELEVATION_SPREAD_DEG,
                () -> model.elevationSpreadDeg(link, lineOfSight));
    }

    /** The paths of a {@link MultipathModel}. */
    List<PropagationPath> paths(Geometry link) {
        List<PropagationPath> paths;
        try {
            paths = List.copyOf(((MultipathModel) model).paths(link));
        } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError fault) {
            throw threw("paths", link, fault);
        }
        for (PropagationPath path : paths) {
            checked("paths, as a gain,", link, PROBABILITY, path::gain);
            checked("paths, as a phase,", link, Range.FINITE, path::phaseRad);
            checked("paths, as a length,", link, LENGTH_M, path::lengthM);
            checked("paths, as the distance of a source,", link, LENGTH_M, path::sourceM);
            checked(
                    "paths, as the length of a direction,",
                    link,
                    UNIT,
                    () -> path.direction().getNorm());
            checked("paths, as bounces,", link, Range.of(0, 1000), path::bounces);
        }
        return paths;
    }

    private double checked(String method, @Nullable Geometry link, Range range, DoubleSupplier call) {
        double value;
        try {
            value = call.getAsDouble();
        } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError fault) {
            throw threw(method, link, fault);
        }
        if (!range.contains(value)) {
            throw new InputException(
                    describe(method, link) + " returned " + Decimal.exact(value) + "; expected " + range);
        }
        return value;
    }

    private InputException threw(String method, @Nullable Geometry link, Throwable fault) {
        String line = Place.inCode(
                fault, call -> call.getClassName().equals(model.getClass().getName()));
        return new InputException(describe(method, link) + " threw " + fault + line, fault);
    }

    private String describe(String method, @Nullable Geometry link) {
        String where = link == null
                ? ""
                : "for a user at " + text(link.userM()) + " and the station at " + text(link.stationM()) + ", ";
        return "propagation model " + name + ": " + where + method;
    }

    private static String text(Vector3D positionM) {
        return Arrays.stream(positionM.toArray())
                .mapToObj(coordinate -> Decimal.rounded(coordinate, 10))
                .collect(Collectors.joining(", ", "[", "]"));
    }
}
