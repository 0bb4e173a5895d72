import { offerActions } from "./actions.js";
import { keepAddress, sketchInAddress } from "./address.js";
import { countEveryEdit } from "./counting.js";
import { offerExport } from "./exporting.js";
import { followAttention } from "./hints.js";
import { dismissAtEveryEdit } from "./notice.js";
import { offerOpening } from "./opening.js";
import { offerRemoval } from "./removal.js";
import { offerSettings } from "./settings.js";
import { start } from "./store.js";
import { listenToKeys } from "./typing.js";

// An edit is heard in this order: it ends a removal, and its count is under way before all else.
offerRemoval();
countEveryEdit();
dismissAtEveryEdit();
offerSettings();
offerActions();
offerOpening();
offerExport();
keepAddress();
listenToKeys();
followAttention();

start(sketchInAddress());
