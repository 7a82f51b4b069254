package tadpole.debugger.edit;

/**
 * An edit as it is kept with its turn, for another run and perhaps another build.
 *
 * @param edit whose moment counts its ticks and events from the turn's prompt
 * @param image a digest of the image, outside which the edit's IDs and addresses mean nothing
 * @param method the name of the code that the game was stopped in, or empty if it was not stopped by a trap
 * @param statement an expression that does the same in any build, or empty if there is none
 */
public record CarriedEdit(Edit edit, String image, String method, String statement) {}
