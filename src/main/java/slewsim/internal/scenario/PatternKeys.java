package slewsim.internal.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import slewsim.internal.radio.antenna.IsotropicPattern;
import slewsim.internal.radio.antenna.OwnPattern;
import slewsim.internal.radio.antenna.RadiationPattern;
import slewsim.internal.radio.antenna.SurveyedPattern;
import slewsim.internal.radio.antenna.ThreeGppPattern;
import slewsim.internal.radio.antenna.file.Grid;
import slewsim.internal.radio.antenna.file.PatternFile;
import slewsim.internal.radio.antenna.file.TwoCuts;
import slewsim.model.InputException;
import slewsim.radio.AntennaPattern;

/**
 * The keys of the antennas' pattern.
 *
 * @param file the one that the pattern was read from
 */
record PatternKeys(RadiationPattern pattern, List<String> warnings, Optional<Path> file) {
    static final List<String> BUILT_IN = List.of("cosine", "3gpp", "isotropic", "file");

    private static final Range FLOOR_DB = Range.of(0, 300);
    private static final Range BEAMWIDTH_DEG = Range.of(0.5, 360);

    /** No antenna's mean gain exceeds 1. This leaves room for coarse samples. */
    private static final double HIGHEST_MEAN_GAIN = 1.1;

    /** A grid that is this much stronger along its other axis probably looks that way. */
    private static final double WRONG_AXIS_DB = 6;

    private PatternKeys(RadiationPattern pattern) {
        this(pattern, List.of(), Optional.empty());
    }

    /** Reads {@code array.pattern}, which may name one of the user's {@code own} patterns. */
    static PatternKeys read(Section array, double wavelengthM, Map<String, AntennaPattern> own) {
        Section keys = array.section("pattern", "model");
        List<String> names =
                Stream.concat(BUILT_IN.stream(), own.keySet().stream().sorted()).toList();
        String model = keys.value("model", Node.word(keys.has("file") ? "file" : "cosine"))
                .oneOf(names, ". A file is given as {model: file, file: PATH}, and your own class with --pattern");
        requireModel(array, List.of("directivity", "peak_gain"), List.of("cosine"), model);
        requireModel(keys, List.of("floor_db"), List.of("cosine", "3gpp"), model);
        requireModel(keys, List.of("peak_dbi", "beamwidth_deg"), List.of("3gpp"), model);
        requireModel(keys, List.of("file", "clockwise", "boresight"), List.of("file"), model);
        AntennaPattern code = own.get(model);
        if (code != null) {
            return own(new OwnPattern(model, code), keys);
        }
        return switch (model) {
            case "cosine" -> checked(cosine(array, keys), model);
            case "3gpp" -> checked(threeGpp(keys), model);
            case "file" -> file(keys, Light.SPEED_M_S / wavelengthM);
            default -> new PatternKeys(new IsotropicPattern());
        };
    }

    private static PatternKeys checked(RadiationPattern pattern, String name) {
        return new PatternKeys(pattern, excess(pattern, "the pattern " + name), Optional.empty());
    }

    private static void requireModel(Section section, List<String> keys, List<String> owners, String model) {
        if (!owners.contains(model)) {
            String reason = "it belongs to the pattern " + String.join(" or ", owners) + ", not to " + model;
            keys.forEach(key -> Conflicts.refuse(section, key, reason));
        }
    }

    private static RadiationPattern cosine(Section array, Section keys) {
        double directivity = array.number("directivity", 4, Range.of(0, 1000));
        double peakGain = array.optional("peak_gain")
                .map(gain -> gain.number(Range.of(1e-9, 1e9)))
                .orElse(CosinePattern.lossless(directivity).peakGain());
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
        double peakDbi = keys.number("peak_dbi", 8 + narrowingDb, Range.of(-90, 90));
        return new ThreeGppPattern(
                peakDbi,
                FastMath.toRadians(widthsDeg[0]),
                FastMath.toRadians(widthsDeg[1]),
                keys.number("floor_db", Math.max(30, peakDbi + 22), FLOOR_DB));
    }

    private static PatternKeys own(OwnPattern code, Section keys) {
        if (BUILT_IN.contains(code.name())) {
            throw keys.error("model", code.name() + " is a built-in pattern's name too; give your class another");
        }
        try {
            return checked(new SurveyedPattern(GainFunction.of(code)), code.name());
        } catch (InputException e) {
            throw keys.error("model", String.valueOf(e.getMessage()));
        }
    }

    private static PatternKeys file(Section keys, double frequencyHz) {
        Path path = keys.file("file");
        Place place = Place.of(path).bare();
        PatternFile file = PatternFile.read(path);
        List<String> warnings = new ArrayList<>();
        RadiationPattern pattern = new SurveyedPattern(
                file instanceof Grid grid
                        ? grid(grid, keys, place, warnings)
                        : cuts((TwoCuts) file, keys, place, warnings));
        warnings.addAll(excess(pattern, place.toString()));
        file.frequency()
                .filter(stated -> !stated.isNear(frequencyHz))
                .ifPresent(stated -> warnings.add(stated.place().bare() + ": the pattern is for the frequency "
                        + Spelling.quote(stated.text()) + ", but the scenario's is "
                        + Decimal.rounded(frequencyHz / 1e6, 4) + " MHz"));
        return new PatternKeys(pattern, List.copyOf(warnings), Optional.of(path));
    }

    private static GainFunction cuts(TwoCuts cuts, Section keys, Place place, List<String> warnings) {
        Conflicts.refuse(keys, "boresight", "it is for a grid of theta and phi, but " + place + " holds two cuts");
        if (!cuts.statesGain()) {
            warnings.add(place + ": no GAIN is given, so the cuts count from 0 dBi; add a line such as GAIN 16.5 dBi");
        }
        return cuts.gain(keys.flag("clockwise", true));
    }

    private static GainFunction grid(Grid grid, Section keys, Place place, List<String> warnings) {
        Conflicts.refuse(keys, "clockwise", "it is for two cuts, but " + place + " holds a grid of theta and phi");
        Grid.Boresight axis = keys.choice("boresight", Grid.Boresight.Z);
        Grid.Boresight other = axis == Grid.Boresight.Z ? Grid.Boresight.X : Grid.Boresight.Z;
        double moreDb = Decibels.of(
                grid.gain(other).at(Vector3D.PLUS_I) / grid.gain(axis).at(Vector3D.PLUS_I));
        if (moreDb > WRONG_AXIS_DB) {
            warnings.add(
                    place + ": the gain is " + Decimal.rounded(moreDb, 3) + " dB higher along " + Spelling.of(other)
                            + " than along the boresight " + Spelling.of(axis) + "; check array.pattern.boresight");
        }
        return grid.gain(axis);
    }

    private static List<String> excess(RadiationPattern pattern, String source) {
        double mean = pattern.peakGain() * pattern.meanShape();
        return mean > HIGHEST_MEAN_GAIN
                ? List.of(source + ": the mean gain over the sphere is " + Decimal.rounded(mean, 3)
                        + ", but a real antenna's is at most 1, so its gains are too high by "
                        + Decimal.rounded(Decibels.of(mean), 2) + " dB or more on average")
                : List.of();
    }
}
