package slewsim.internal.trace;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import slewsim.internal.input.Value;

/** The file formats that slewsim reads. */
public enum Format {
    CSV("csv"),
    NS2("ns2"),
    SUMO_FCD("sumo-fcd"),
    BONNMOTION("bonnmotion"),
    ONE("one"),
    GPX("gpx"),
    ETH_UCY("eth-ucy");

    private final String label;

    Format(String label) {
        this.label = label;
    }

    static Format named(Value value) {
        List<String> labels = Arrays.stream(values()).map(Format::toString).toList();
        return values()[labels.indexOf(value.oneOf(labels))];
    }

    void read(Source source, Recording into) throws IOException {
        switch (this) {
            case CSV -> CsvFormat.read(source, into);
            case NS2 -> Ns2Format.read(source, into);
            case SUMO_FCD -> FcdFormat.read(source, into);
            case BONNMOTION -> BonnMotionFormat.read(source, into);
            case ONE -> OneFormat.read(source, into);
            case GPX -> GpxFormat.read(source, into);
            case ETH_UCY -> EthFormat.read(source, into);
        }
    }

    /** Whether users stay where they are after their last move. */
    boolean usersStay() {
        return this == NS2 || this == BONNMOTION || this == ONE;
    }

    /** The name that the option {@code format} takes. */
    @Override
    public String toString() {
        return label;
    }
}
