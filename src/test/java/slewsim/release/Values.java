package slewsim.release;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** Reads slewsim's output into named values, in the order of the file, with none of slewsim's own readers. */
final class Values {
    static final String PRESENT = "present";

    /** Fields that must stay, but whose values depend on the build, the machine or a message's wording. */
    private static final Pattern FREE_TO_CHANGE =
            Pattern.compile("/(slewsim|\\w+_sha256|warnings|failure|file|data_files|policy_files)\\b");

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
            JsonToken previous = JsonToken.NOT_AVAILABLE;
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                String path = parser.getParsingContext().pathAsPointer().toString();
                Matcher free = FREE_TO_CHANGE.matcher(path);
                if (free.lookingAt()) {
                    fields.put(free.group(), PRESENT);
                } else if (token.isScalarValue()) {
                    fields.put(path, parser.getText());
                } else if (token == JsonToken.END_ARRAY && previous == JsonToken.START_ARRAY) {
                    fields.put(path, "[]");
                }
                previous = token;
            }
        }
        return fields;
    }

    /** The scalars of a scenario file, by keys such as {@code users.0.count}. A path is cut to its file's name. */
    static Map<String, String> keys(Path scenario) throws IOException {
        LoadSettings settings =
                LoadSettings.builder().setSchema(new FailsafeSchema()).build();
        Map<String, String> keys = new LinkedHashMap<>();
        flatten("", new Load(settings).loadFromString(Files.readString(scenario)), keys);
        keys.replaceAll((key, value) ->
                key.endsWith(".file") ? Path.of(value).getFileName().toString() : value);
        return keys;
    }

    private static void flatten(String key, Object node, Map<String, String> keys) {
        if (node instanceof Map<?, ?> map) {
            map.forEach((name, value) -> flatten(key + (key.isEmpty() ? "" : ".") + name, value, keys));
        } else if (node instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                flatten(key + "." + i, list.get(i), keys);
            }
        } else {
            keys.put(key, String.valueOf(node));
        }
    }

    static boolean isNumber(String text) {
        return text.matches("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
    }
}
