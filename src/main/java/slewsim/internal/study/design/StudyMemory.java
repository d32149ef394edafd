package slewsim.internal.study.design;

/** What a study holds from its start to its end: each combination's scenario, and each run's outcome. */
public final class StudyMemory {
    /** An outcome, and its place among the others. */
    public static final double RUN_BYTES = 450;

    /** A checked scenario takes this much for each character of its text. */
    private static final double CHARACTER_BYTES = 10;

    private StudyMemory() {}

    /** For a study of {@code cells} scenarios like {@code sample}. */
    static double bytes(Study.Cell sample, double cells, int replications) {
        return cells * (CHARACTER_BYTES * sample.text().length() + RUN_BYTES * replications);
    }
}
