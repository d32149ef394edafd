package slewsim.internal.report.replay;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import slewsim.internal.input.Place;
import slewsim.internal.results.store.Disk;
import slewsim.internal.results.store.Json;
import slewsim.internal.results.store.ResultFolder;
import slewsim.model.InputException;

/** The file {@value #FILE}. */
public final class SavedReplay {
    public static final String FILE = "replay.json";

    /** The room for frames. With the charts' share, it keeps a page under 10 MB. */
    static final int FRAME_BYTES = 4_000_000;

    private static final Set<String> FIELDS = Set.of("format", "frame_s", "frames");
    private static final String DAMAGED = "damaged; delete it to draw the report without a replay";

    private SavedReplay() {}

    /** A folder's replay, known to be one JSON object of a format that the page can play; empty if none was recorded. */
    public static Optional<Json.Raw> read(Path folder) {
        Path file = folder.resolve(FILE);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        String text = new String(Disk.start(file, 2 * FRAME_BYTES), StandardCharsets.UTF_8);
        Place place = Place.of(file);
        Set<String> found = new HashSet<>();
        try (JsonParser json = new JsonFactory().createParser(text)) {
            boolean object = json.nextToken() == JsonToken.START_OBJECT;
            while (object && json.nextToken() == JsonToken.FIELD_NAME) {
                String name = json.currentName();
                json.nextToken();
                if (name.equals("format") && json.getLongValue() > ResultFolder.FORMAT) {
                    throw place.error("from a newer slewsim; this one reads format " + ResultFolder.FORMAT);
                }
                json.skipChildren();
                found.add(name);
            }
            // Earlier releases stored a lone station under a name of its own.
            boolean hasStations = found.contains("station") || found.containsAll(Set.of("stations", "skies"));
            if (!found.containsAll(FIELDS) || !hasStations || json.nextToken() != null) {
                throw place.error(DAMAGED);
            }
        } catch (IOException e) {
            throw new InputException(place + ": " + DAMAGED, e);
        }
        return Optional.of(new Json.Raw(text));
    }
}
