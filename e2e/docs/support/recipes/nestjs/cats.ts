// The decorators are called as functions, because the examples are compiled without them.
import { Body, Controller, Module, Post } from '@nestjs/common';
import { InjectModel, MongooseModule, Prop, Schema, SchemaFactory } from '@nestjs/mongoose';
import mongoose, { type Model, type Types } from 'mongoose';

export class Owner {
  email = '';
}
Prop({ type: String, required: true, unique: true })(Owner.prototype, 'email');

export class Cat {
  name = '';
  owner: Types.ObjectId | undefined = undefined;
}
Prop({ type: String, required: true })(Cat.prototype, 'name');
Prop({ type: mongoose.Schema.Types.ObjectId, ref: 'Owner', required: true })(Cat.prototype, 'owner');

export class CatsController {
  readonly cats: Model<Cat>;

  constructor(cats: Model<Cat>) {
    this.cats = cats;
  }

  add(cat: Cat) {
    return this.cats.create(cat);
  }
}
const { prototype } = CatsController;
InjectModel(Cat.name)(CatsController, undefined, 0);
Body()(prototype, 'add', 0);
Post()(prototype, 'add', Object.getOwnPropertyDescriptor(prototype, 'add') as PropertyDescriptor);
Controller('cats')(CatsController);

export class CatsModule {}
const models = [Owner, Cat].map((Class) => {
  Schema()(Class);
  return { name: Class.name, schema: SchemaFactory.createForClass<object>(Class) };
});
Module({ imports: [MongooseModule.forFeature(models)], controllers: [CatsController] })(CatsModule);
