package slewsim.internal.trace.option;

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
