package slewsim.internal.trace.option;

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

    /** Whether users stay where they are after their last move. */
    public boolean usersStay() {
        return this == NS2 || this == BONNMOTION || this == ONE;
    }

    /** The name that the option {@code format} takes. */
    @Override
    public String toString() {
        return label;
    }
}
