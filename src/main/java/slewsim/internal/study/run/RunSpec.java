package slewsim.internal.study.run;

import java.io.Serializable;

/**
 * One run to do.
 *
 * @param scenario YAML with every default filled in, which names its data files by their absolute paths
 */
public record RunSpec(RunId id, String scenario) implements Serializable {}
