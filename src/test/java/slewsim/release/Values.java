package slewsim.release;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads slewsim's output into named values, in the order of the file, with none of slewsim's own readers. */
final class Values {
    private Values() {}

    /** The cells of each column of a CSV file. */
    static Map<String, List<String>> columns(Path table) throws IOException {
        try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(table)) {
            List<CsvRecord> rows = reader.stream().toList();
            Map<String, List<String>> columns = new LinkedHashMap<>();
            for (int i = 0; i < rows.get(0).getFieldCount(); i++) {
                int column = i;
                columns.put(
                        rows.get(0).getField(column),
                        rows.stream().skip(1).map(row -> row.getField(column)).toList());
            }
            return columns;
        }
    }

    /** The scalars of a JSON text, by paths such as {@code /users/0/bits}. */
    static Map<String, String> fields(String json) throws IOException {
        Map<String, String> fields = new LinkedHashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()) {
                    fields.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
                }
            }
        }
        return fields;
    }

    static boolean isNumber(String text) {
        return text.matches("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
    }
}
