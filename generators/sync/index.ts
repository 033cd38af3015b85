import { VerbGenerator } from '../base.js';

/** `yo shellapp:sync` */
export default class SyncGenerator extends VerbGenerator {
  protected readonly verb = 'sync';

  async writing(): Promise<void> {
    await this.delegate();
  }
}
