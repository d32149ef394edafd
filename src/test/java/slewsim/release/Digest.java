package slewsim.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.zip.CRC32;

/** Stands for a column of any length by one short value, which changes if a cell changes or two cells swap. */
final class Digest {
    private static final MathContext KEPT_DIGITS = new MathContext(12);
    private static final int LONGEST_TEXT = 60;

    private Digest() {}

    /** For numbers, their mean with the row's number as its weight. For text, its runs, or a checksum of many. */
    static String of(List<String> cells) {
        if (cells.stream().allMatch(String::isEmpty)) {
            return "empty";
        }
        return cells.stream().allMatch(cell -> cell.isEmpty() || Values.isNumber(cell))
                ? weightedMean(cells)
                : runs(cells);
    }

    private static String weightedMean(List<String> cells) {
        double sum = 0;
        double weights = 0;
        for (int row = 1; row <= cells.size(); row++) {
            if (!cells.get(row - 1).isEmpty()) {
                sum += row * Double.parseDouble(cells.get(row - 1));
                weights += row;
            }
        }
        BigDecimal mean = new BigDecimal(sum / weights, KEPT_DIGITS).stripTrailingZeros();
        return mean.scale() < 0 ? mean.toPlainString() : mean.toString();
    }

    private static String runs(List<String> cells) {
        StringBuilder runs = new StringBuilder();
        int start = 0;
        for (int end = 1; end <= cells.size(); end++) {
            if (end == cells.size() || !cells.get(end).equals(cells.get(start))) {
                runs.append(start == 0 ? "" : " ").append(cells.get(start));
                runs.append(end - start == 1 ? "" : "*" + (end - start));
                start = end;
            }
        }
        if (runs.length() <= LONGEST_TEXT) {
            return runs.toString();
        }
        CRC32 checksum = new CRC32();
        checksum.update(runs.toString().getBytes(UTF_8));
        return "crc:" + Long.toHexString(checksum.getValue());
    }
}
