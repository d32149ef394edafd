package slewsim.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.collectingAndThen;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/** Stands for a column of any length by one short value, which changes if a cell changes or two cells swap. */
final class Digest {
    private static final MathContext KEPT_DIGITS = new MathContext(12);
    private static final int LONGEST_TEXT = 60;

    private Digest() {}

    /** The number of a table's rows, and the digest of each column, under names that start with {@code source}. */
    static Map<String, String> ofTable(String source, Map<String, List<String>> columns) {
        Map<String, String> values = new LinkedHashMap<>();
        values.put(
                source + " rows",
                String.valueOf(columns.values().iterator().next().size()));
        columns.forEach((name, cells) -> values.put(source + " " + name, of(cells)));
        return values;
    }

    /** Takes JSON fields such as {@code /users/0/bits} and {@code /users/1/bits} as one column, {@code users/bits}. */
    static Map<String, String> ofFields(String source, Map<String, String> fields) {
        return fields.entrySet().stream()
                .collect(groupingBy(
                        field -> source + " "
                                + field.getKey().replaceAll("/\\d+", "").substring(1),
                        LinkedHashMap::new,
                        mapping(Map.Entry::getValue, collectingAndThen(toList(), Digest::of))));
    }

    /** For numbers, their mean with the row's number as its weight. For text, its runs, or a checksum of many. */
    private static String of(List<String> cells) {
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
