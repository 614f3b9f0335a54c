import type { Connection, Model } from 'mongoose';
import type { Role, User } from '../domain/access/users';
import { defineModel, Mixed } from './define-model';

interface StoredUser extends Omit<User, 'id'> {
  _id: string;
  passwordHash?: string;
}

const fromStored = ({ _id, passwordHash, ...user }: StoredUser): User => ({ id: _id, ...user });

const LONGEST_SEARCH = 200;

function containing(text: string): RegExp {
  return new RegExp(text.slice(0, LONGEST_SEARCH).replace(/[^\p{L}\p{N} ]/gu, '.'), 'iu');
}

export class Users {
  private readonly model: Model<StoredUser>;

  constructor(connection: Connection) {
    this.model = defineModel<StoredUser>(
      connection,
      'users',
      {
        _id: String,
        name: String,
        email: String,
        active: Boolean,
        roles: [String],
        departments: Mixed,
        takesNewDepartments: Boolean,
        employee: String,
        takesDigest: Boolean,
        delegations: Mixed,
        passwordHash: String,
      },
      [
        [{ roles: 1 }],
        [{ employee: 1 }, { unique: true, sparse: true }],
        [{ 'delegations.to': 1 }, { sparse: true }],
      ],
    );
  }

  async find(id: string): Promise<User | undefined> {
    const stored = await this.model.findById(id).lean();
    return stored === null ? undefined : fromStored(stored);
  }

  async findMany(ids: string[]): Promise<User[]> {
    return ids.length === 0
      ? []
      : (await this.model.find({ _id: { $in: ids } }).lean()).map(fromStored);
  }

  /** Those who have named this user a delegate, for any dates. */
  async delegatingTo(id: string): Promise<User[]> {
    return (await this.model.find({ 'delegations.to': id }).lean()).map(fromStored);
  }

  async findByEmployee(employee: string): Promise<User | undefined> {
    const stored = await this.model.findOne({ employee }).lean();
    return stored === null ? undefined : fromStored(stored);
  }

  /** From each of these employees who has a user to that user. */
  async ofEmployees(employees: string[]): Promise<Map<string, User>> {
    const found = await this.model.find({ employee: { $in: employees } }).lean();
    return new Map(found.map((stored) => [stored.employee ?? '', fromStored(stored)]));
  }

  /** The employees who can sign in. */
  activeEmployees(): Promise<string[]> {
    return this.model.distinct('employee', { employee: { $exists: true }, active: true });
  }

  async withRoles(...roles: Role[]): Promise<User[]> {
    const found = await this.model.find({ roles: { $in: roles } }).lean();
    return found.map(fromStored).sort((first, second) => first.name.localeCompare(second.name));
  }

  async list(query: {
    text?: string;
    role?: Role;
    after?: string;
    limit: number;
  }): Promise<User[]> {
    const { text, role, after, limit } = query;
    const filter = {
      ...(text && { $or: [{ _id: containing(text) }, { name: containing(text) }] }),
      ...(role && { roles: role }),
      ...(after && { _id: { $gt: after } }),
    };
    return (await this.model.find(filter).sort({ _id: 1 }).limit(limit).lean()).map(fromStored);
  }

  async add({ id, ...user }: User): Promise<void> {
    await this.model.create({ _id: id, ...user });
  }

  async save({ id, ...user }: User): Promise<void> {
    const passwordHash = await this.passwordHash(id);
    await this.model.replaceOne({ _id: id }, { ...user, passwordHash }).orFail();
  }

  async passwordHash(id: string): Promise<string | undefined> {
    return (await this.model.findById(id).lean())?.passwordHash;
  }

  async setPasswordHash(id: string, passwordHash: string): Promise<void> {
    await this.model.updateOne({ _id: id }, { $set: { passwordHash } }).orFail();
  }
}
