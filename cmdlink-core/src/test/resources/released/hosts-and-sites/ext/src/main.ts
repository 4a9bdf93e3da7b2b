show(`[Fire](command:kiln.fier?${args})`);
