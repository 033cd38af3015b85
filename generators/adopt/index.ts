import { VerbGenerator } from '../base.js';

/** `yo shellapp:adopt` */
export default class AdoptGenerator extends VerbGenerator {
  protected readonly verb = 'adopt';

  async writing(): Promise<void> {
    await this.delegate();
  }
}
