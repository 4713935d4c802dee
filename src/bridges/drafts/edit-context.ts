import type { DraftReader } from './draft-reader.js';
import { SharedDrafts } from './plan/shared-drafts.js';
import type { Snapshot } from './read/snapshot.js';
import { NewObjects } from './store/new-objects.js';
import { OldState } from './store/old-state.js';
import type { VersionLog } from './version-log.js';

/** The ways in which the draft functions and the reducers differ. */
export interface EditOptions {
  /** Whether to edit a changed child field by field, even if the recipe holds no draft of it. */
  readonly keepsPatchesSmall: boolean;
  /** Whether to copy new objects, so that Immer does not freeze the caller's own. */
  readonly copiesNewObjects: boolean;
}

/** One finished run of an updater. */
export interface UpdaterRun {
  /** The draft that the bridge was given. It need not be the root of its recipe. */
  readonly target: DraftReader;
  readonly options: EditOptions;
  readonly snapshot: Snapshot;
  readonly log: VersionLog;
  readonly before: unknown;
  readonly after: unknown;
}

/** What planning and storing both know about one call. Most calls need few of these, so each is lazy. */
export class EditContext {
  #oldState: OldState | undefined;
  #newObjects: NewObjects | undefined;
  readonly sharedDrafts: SharedDrafts;

  constructor(readonly run: UpdaterRun) {
    this.sharedDrafts = new SharedDrafts(run.target);
  }

  get oldState(): OldState {
    return (this.#oldState ??= new OldState(this.run.target));
  }

  get newObjects(): NewObjects {
    return (this.#newObjects ??= new NewObjects(this.run, this.oldState));
  }

  /** Whether the object was in the state, or was frozen, before the updater ran. */
  isExisting(value: object): boolean {
    const { snapshot } = this.run;
    return (
      Object.isFrozen(value) ||
      snapshot.isCopy(value) ||
      snapshot.assignedObjectFor(value) !== undefined ||
      this.oldState.has(value)
    );
  }
}
