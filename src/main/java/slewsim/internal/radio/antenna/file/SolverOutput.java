package slewsim.internal.radio.antenna.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.radio.antenna.file.Grid.Sample;

/** The far fields that solvers write in layouts of their own: NEC's listing, CST's .ffs and HFSS's .ffd. */
final class SolverOutput {
    private static final double FREE_SPACE_OHM = 376.730313;

    /** An .ffd file states no power. HFSS feeds a port with this much unless told otherwise. */
    private static final double HFSS_POWER_W = 1;

    private static final Pattern NEC_HEADER =
            Pattern.compile("(?i)\\s*+THETA\\s++PHI\\s++\\S++\\s++\\S++\\s++TOTAL\\s++AXIAL");
    private static final Pattern NEC_UNITS = Pattern.compile("(?i)\\s*+DEGREES");
    private static final Pattern CST_POWERS = Pattern.compile("(?i)\\W*+Radiated/Accepted/Stimulated");
    private static final Pattern CST_BLOCK = Pattern.compile("(?i)\\W*+Total #phi samples");
    private static final Pattern HFSS_COUNT = Pattern.compile("(?i)\\W*+Frequencies");

    private SolverOutput() {}

    /** A file's samples, if the line at {@code index} gives its format away. */
    static Optional<List<Sample>> from(List<Line> lines, int index) {
        Line line = lines.get(index);
        if (line.starts(NEC_HEADER)) {
            return Optional.of(nec(lines));
        }
        List<Line> rest = lines.subList(index + 1, lines.size());
        if (line.starts(CST_POWERS)) {
            return Optional.of(cst(line, rest));
        }
        boolean sweeps = rest.size() > 1
                && isSweep(line)
                && isSweep(rest.get(0))
                && (rest.get(1).starts(HFSS_COUNT) || rest.get(1).split(4).isPresent())
                && lines.subList(0, index).stream().noneMatch(Line::startsWithNumber);
        return sweeps ? Optional.of(hfss(line, rest.get(0), rest.subList(1, rest.size()))) : Optional.empty();
    }

    /** Each table stands among other results, after its frequency. Its fifth column is the total gain in dBi. */
    private static List<Sample> nec(List<Line> lines) {
        List<Sample> samples = new ArrayList<>();
        boolean inTable = false;
        for (Line line : lines) {
            if (!line.startsWithNumber()) {

                inTable = line.starts(NEC_HEADER) || (inTable && line.starts(NEC_UNITS));
            } else if (inTable) {
                List<String> cells = line.cells(Line.BLANKS);
                if (cells.size() < 5) {
                    throw line.expected("theta, phi and three gains");
                }
                double gainDbi = line.number(cells.get(4), "a gain in dB");
                samples.add(new Sample(line.degrees(cells.get(0)), line.degrees(cells.get(1)), gainDbi, line));
            }
        }
        return samples;
    }

    /**
     * Four numbers for each frequency, and then a block of rows for each. Gains count against the stimulated power, so
     * they include the mismatch. CST writes -1 for a power that it does not know.
     */
    private static List<Sample> cst(Line powers, List<Line> rest) {
        List<Line> numbers = rest.stream().takeWhile(Line::startsWithNumber).toList();
        List<Sample> samples = new ArrayList<>();
        Optional<StatedFrequency> frequency = Optional.empty();
        double powerW = Double.NaN;
        int blocks = 0;
        boolean counts = false;
        for (Line line : rest.subList(numbers.size(), rest.size())) {
            if (line.starts(CST_BLOCK)) {
                if (4 * ++blocks > numbers.size()) {
                    throw powers.error("expected three powers and a frequency for each block of rows");
                }
                List<Line> own = numbers.subList(4 * (blocks - 1), 4 * blocks);
                powerW = own.subList(0, 3).stream()
                        .mapToDouble(power -> power.numbers(1, "a power in W")[0])
                        .filter(watts -> watts > 0)
                        .reduce((earlier, later) -> later)
                        .orElseThrow(() -> own.get(0).error("no power is above 0, so the fields give no gain"));
                double frequencyHz = own.get(3).numbers(1, "a frequency in Hz")[0];
                frequency = StatedFrequency.of(
                        Decimal.exact(frequencyHz) + " Hz", own.get(3).place());
                counts = true;
            } else if (counts) {
                counts = false;
            } else if (blocks > 0 && !line.isComment()) {
                double[] row = line.numbers(6, "phi, theta and four parts of the field");
                double gainDbi = gainDbi(Arrays.copyOfRange(row, 2, 6), powerW);
                samples.add(new Sample(row[1], row[0], gainDbi, line.withFrequency(frequency)));
            }
        }
        return samples;
    }

    private static boolean isSweep(Line line) {
        return line.startsWithNumber() && line.split(3).isPresent();
    }

    /** The start, stop and count of theta and of phi, and then for each frequency a row for each direction, phi fastest. */
    private static List<Sample> hfss(Line thetaLine, Line phiLine, List<Line> rest) {
        double[] thetas = thetaLine.numbers(3, "the start, stop and count of theta");
        double[] phis = phiLine.numbers(3, "the start, stop and count of phi");
        double directions = thetas[2] * phis[2];
        List<Sample> samples = new ArrayList<>();
        int rows = 0;
        for (Line line : rest) {
            if (line.frequency()
                    .filter(stated -> stated.place().equals(line.place()))
                    .isPresent()) {
                if (rows != 0 && rows != directions) {
                    break;
                }
                rows = 0;
            } else if (!line.isComment() && !line.starts(HFSS_COUNT)) {
                double gainDbi = gainDbi(line.numbers(4, "four parts of the field"), HFSS_POWER_W);
                double thetaDeg = step(thetas, Math.floor(rows / phis[2]));
                samples.add(new Sample(thetaDeg, step(phis, rows++ % phis[2]), gainDbi, line));
            }
        }
        if (rows != directions) {
            throw thetaLine.error("this line and the next announce " + Decimal.exact(directions)
                    + " rows for each frequency, but one has " + rows);
        }
        return samples;
    }

    private static double step(double[] sweep, double index) {
        return sweep[0] + index * (sweep[1] - sweep[0]) / Math.max(1, sweep[2] - 1);
    }

    /** 4π |rE|² / (2 η P), from the real and imaginary parts of both polarisations' peak fields in volts. */
    private static double gainDbi(double[] fieldV, double powerW) {
        double squared = Arrays.stream(fieldV).map(part -> part * part).sum();
        return Decibels.of(2 * Math.PI * squared / (FREE_SPACE_OHM * powerW));
    }
}
