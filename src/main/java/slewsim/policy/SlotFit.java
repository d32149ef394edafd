package slewsim.policy;

/**
 * Why a frame is dynamic or not: the slot of the dynamic plan whose rotation takes the largest share of it.
 *
 * @param user whose slot it is
 * @param slotS its length
 * @param rotationS how long after its start the last antenna would be ready
 * @param fits whether that is soon enough for the policy
 */
public record SlotFit(String user, double slotS, double rotationS, boolean fits) {}
