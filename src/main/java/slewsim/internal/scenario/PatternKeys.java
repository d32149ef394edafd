package slewsim.internal.scenario;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Spelling;
import slewsim.internal.input.Value;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.numeric.Light;
import slewsim.internal.radio.antenna.CosinePattern;
import slewsim.internal.radio.antenna.GainFunction;
import slewsim.internal.radio.antenna.OwnPattern;
import slewsim.internal.radio.antenna.RadiationPattern;
import slewsim.internal.radio.antenna.SurveyedPattern;
import slewsim.internal.radio.antenna.ThreeGppPattern;
import slewsim.internal.radio.antenna.file.Grid;
import slewsim.internal.radio.antenna.file.PatternFile;
import slewsim.internal.radio.antenna.file.TwoCuts;
import slewsim.model.InputException;
import slewsim.radio.AntennaPattern;

/** The keys of the antennas' pattern, which may name one of the user's {@code own}. {@code warn} hears of doubts about it. */
record PatternKeys(Map<String, AntennaPattern> own, double wavelengthM, Consumer<String> warn) {
    private static final List<String> BUILT_IN = List.of("cosine", "3gpp", "isotropic", "file");

    private static final Range FLOOR_DB = Range.of(0, 300);
    private static final Range BEAMWIDTH_DEG = Range.of(0.5, 360);

    /** No antenna's mean gain exceeds 1. This leaves room for coarse samples. */
    private static final double HIGHEST_MEAN_GAIN = 1.1;

    /** A solver's antenna that radiates less of its power than this has probably lost its scale. */
    private static final double LOWEST_MEAN_GAIN = 0.1;

    /** An antenna whose peak is farther from its boresight than any tilt, and this much stronger, probably looks that way. */
    private static final double FARTHEST_PEAK_DEG = 45;

    private static final double WEAK_AHEAD_DB = 6;

    RadiationPattern read(Section array) {
        Section keys = array.section("pattern", "model");
        List<String> names =
                Stream.concat(BUILT_IN.stream(), own.keySet().stream()).toList();
        String model = keys.value("model", Node.word(keys.has("file") ? "file" : "cosine"))
                .oneOf(names, ". A file is given as {model: file, file: PATH}, and your own class with --pattern");
        requireModel(array, List.of("directivity", "peak_gain"), List.of("cosine"), model);
        requireModel(keys, List.of("floor_db"), List.of("cosine", "3gpp"), model);
        requireModel(keys, List.of("peak_dbi", "beamwidth_deg"), List.of("3gpp"), model);
        requireModel(keys, List.of("file", "clockwise", "boresight"), List.of("file"), model);
        AntennaPattern code = own.get(model);
        if (code != null) {
            return surveyed(new OwnPattern(model, code), keys);
        }
        return switch (model) {
            case "cosine" -> checked(cosine(array, keys), "the pattern cosine");
            case "3gpp" -> checked(threeGpp(keys), "the pattern 3gpp");
            case "file" -> file(keys, Light.SPEED_M_S / wavelengthM);
            default -> CosinePattern.ISOTROPIC;
        };
    }

    private static void requireModel(Section section, List<String> keys, List<String> owners, String model) {
        if (!owners.contains(model)) {
            String reason = "it belongs to the pattern " + String.join(" or ", owners) + ", not to " + model;
            keys.forEach(key -> section.refuse(key, reason));
        }
    }

    private static RadiationPattern cosine(Section array, Section keys) {
        double directivity = array.number("directivity", 4, Range.of(0, 1000));
        double peakGain = DerivedDefaults.number(
                array, "peak_gain", CosinePattern.lossless(directivity).peakGain(), Range.of(1e-9, 1e9));
        double floor = keys.optional("floor_db")
                .map(depth -> Decibels.toLinear(-depth.number(FLOOR_DB)))
                .orElse(0.0);
        return new CosinePattern(directivity, peakGain, floor);
    }

    /** The defaults keep the standard element's power at any width, and its floor of −22 dBi behind a higher peak. */
    private static RadiationPattern threeGpp(Section keys) {
        Value width = keys.value("beamwidth_deg", Node.of(65));
        double[] widthsDeg = width.node() instanceof Node.Sequence
                ? width.numbers(2, BEAMWIDTH_DEG)
                : new double[] {width.number(BEAMWIDTH_DEG), width.number(BEAMWIDTH_DEG)};
        double narrowingDb = Decibels.of(65 * 65 / (widthsDeg[0] * widthsDeg[1]));
        double peakDbi = DerivedDefaults.number(keys, "peak_dbi", 8 + narrowingDb, Range.of(-90, 90));
        return new ThreeGppPattern(
                peakDbi,
                FastMath.toRadians(widthsDeg[0]),
                FastMath.toRadians(widthsDeg[1]),
                DerivedDefaults.number(keys, "floor_db", Math.max(30, peakDbi + 22), FLOOR_DB));
    }

    private RadiationPattern surveyed(OwnPattern code, Section keys) {
        if (BUILT_IN.contains(code.name())) {
            throw keys.error("model", code.name() + " is a built-in pattern's name too; give your class another");
        }
        try {
            return checked(SurveyedPattern.of(GainFunction.of(code)), "the pattern " + code.name());
        } catch (InputException e) {
            throw keys.error("model", String.valueOf(e.getMessage()));
        }
    }

    private RadiationPattern file(Section keys, double frequencyHz) {
        Path path = keys.file("file");
        Place place = Place.of(path).bare();
        PatternFile file = PatternFile.read(path, frequencyHz);
        RadiationPattern pattern = checked(
                file instanceof Grid grid ? grid(grid, keys, place) : cuts((TwoCuts) file, keys, place),
                place.toString());
        file.frequency()
                .filter(stated -> !stated.isNear(frequencyHz))
                .ifPresent(stated -> warn.accept(stated.place().bare() + ": the pattern is for the frequency "
                        + Spelling.quote(stated.text()) + ", but the scenario's is "
                        + Decimal.rounded(frequencyHz / 1e6, 4) + " MHz"));
        return pattern;
    }

    private RadiationPattern cuts(TwoCuts cuts, Section keys, Place place) {
        if (!cuts.statesGain()) {
            warn.accept(place + ": no GAIN is given, so the cuts count from 0 dBi; add a line such as GAIN 16.5 dBi");
        }
        double[] aheadDeg = keys.optional("boresight")
                .map(angles -> {
                    if (angles.node() instanceof Node.Scalar) {
                        throw angles.error("an axis is for a grid, but " + place
                                + " holds two cuts; give the angle of each, as in [0, 90]");
                    }
                    return angles.numbers(2, Range.of(-180, 180));
                })
                .orElse(new double[2]);
        RadiationPattern pattern = SurveyedPattern.of(cuts.gain(keys.flag("clockwise", true), aheadDeg));
        checkPeak(
                pattern,
                place,
                "; array.pattern.boresight gives the horizontal and the vertical angle that point ahead,"
                        + " which are [0, 90] if the vertical cut counts from the zenith");
        return pattern;
    }

    private RadiationPattern grid(Grid grid, Section keys, Place place) {
        keys.refuse("clockwise", "it is for two cuts, but " + place + " holds a grid of theta and phi");
        List<Grid.Boresight> axes = List.of(Grid.Boresight.values());
        Grid.Boresight axis = keys.value("boresight", Node.word("z")).choice(axes, Grid.Boresight::toString);
        grid.half().ifPresent(half -> {
            if (half != axis) {
                throw keys.error(
                        "boresight",
                        place + " covers only the half of the sphere around " + half + ", but the boresight is " + axis
                                + "; export the whole sphere, or set this key to " + half);
            }
            warn.accept(place + ": the grid covers only the front half, so the gain behind is taken to be its lowest");
        });
        RadiationPattern pattern = SurveyedPattern.of(grid.gain(axis));
        Grid.Boresight strongest = grid.half()
                .orElseGet(() -> Collections.max(
                        axes,
                        Comparator.comparingDouble(other -> grid.gain(other).at(Vector3D.PLUS_I))));
        String advice = "; if the antenna looks along " + strongest + ", set array.pattern.boresight to that";
        checkPeak(pattern, place, strongest == axis ? "" : advice);
        double mean = pattern.peakGain() * pattern.meanShape();
        if (mean < LOWEST_MEAN_GAIN) {
            warn.accept(place + ": the mean gain over the sphere is only " + Decimal.rounded(mean, 2)
                    + "; check that the gains are not scaled to their peak, and that fields are for a source of 1 W");
        }
        return pattern;
    }

    private void checkPeak(RadiationPattern pattern, Place place, String advice) {
        double offDeg = FastMath.toDegrees(Vector3D.angle(pattern.peakDirection(), Vector3D.PLUS_I));
        double belowDb = -Decibels.of(pattern.shape(1, 0, 0));
        if (offDeg > FARTHEST_PEAK_DEG && belowDb > WEAK_AHEAD_DB) {
            warn.accept(place + ": the peak is " + Decimal.rounded(offDeg, 3)
                    + "° from the boresight, where the gain is " + Decimal.rounded(belowDb, 3) + " dB lower" + advice);
        }
    }

    private RadiationPattern checked(RadiationPattern pattern, String source) {
        double mean = pattern.peakGain() * pattern.meanShape();
        if (mean > HIGHEST_MEAN_GAIN) {
            warn.accept(source + ": the mean gain over the sphere is " + Decimal.rounded(mean, 3)
                    + ", but a real antenna's is at most 1, so its gains are too high by "
                    + Decimal.rounded(Decibels.of(mean), 2) + " dB or more on average");
        }
        return pattern;
    }
}
