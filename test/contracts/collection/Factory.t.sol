// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LibRLP} from "solady/src/utils/LibRLP.sol";
import {CardCollection} from "../../../contracts/CardCollection.sol";
import {ICardCollection} from "../../../contracts/interfaces/ICardCollection.sol";
import {ICardErrors} from "../../../contracts/interfaces/ICardErrors.sol";
import {ICardFactory} from "../../../contracts/interfaces/ICardFactory.sol";
import {ICardMinters} from "../../../contracts/interfaces/ICardMinters.sol";
import {vm} from "../support/Vm.sol";
import {ALICE, BOB, Fixture} from "./support/Fixture.sol";

contract FactoryTest is Fixture {
    function test_CreatorOwnsAndMintsForTheNewCollection() public {
        vm.prank(ALICE);
        CardCollection created = CardCollection(factory.createCollection("Go Club", "GO"));

        vm.assertEq(created.name(), "Go Club");
        vm.assertEq(created.symbol(), "GO");
        vm.assertEq(created.owner(), ALICE);
        vm.assertEq(created.renderer(), factory.renderer());
        vm.assertTrue(created.isMinter(ALICE));
        vm.assertFalse(created.isMinter(address(factory)));
        vm.assertEq(factory.creatorOf(address(created)), ALICE);
    }

    function test_CreationIsAnnounced() public {
        // The factory has made one clone, so this is its second contract.
        address next = LibRLP.computeAddress(address(factory), 2);
        vm.expectEmit(address(factory));
        emit ICardFactory.CollectionCreated(next, address(this), "Go Club", "GO");
        vm.expectEmit(next);
        emit ICardMinters.MinterSet(address(this), true);
        factory.createCollection("Go Club", "GO");
    }

    function test_StrangersHaveNoCreator() public view {
        vm.assertEq(factory.creatorOf(ALICE), address(0));
        vm.assertEq(factory.creatorOf(factory.implementation()), address(0));
    }

    function test_CollectionsShareNoState() public {
        collection.mintCard("King", ALICE);
        vm.assertEq(CardCollection(factory.createCollection("Go Club", "GO")).totalSupply(), 0);
    }

    function test_NameAndSymbolAreBounded() public {
        vm.expectRevert(ICardCollection.EmptyCollectionName.selector);
        factory.createCollection("", "GO");
        _expectError(ICardErrors.NameTooLong.selector, abi.encode(129));
        factory.createCollection(_text(129), "GO");
        _expectError(ICardErrors.TextTooLong.selector, abi.encode(33, 32));
        factory.createCollection("Go Club", _text(33));

        vm.assertEq(CardCollection(factory.createCollection(_text(128), _text(32))).name(), _text(128));
    }

    function test_CollectionCannotBeInitialisedAgainEvenWithoutAnOwner() public {
        collection.renounceOwnership();
        _assertCannotInitialise(collection);
    }

    function test_ImplementationHasNoOwnerAndCannotBeInitialised() public {
        CardCollection implementation = CardCollection(factory.implementation());
        vm.assertEq(implementation.owner(), address(0));
        _assertCannotInitialise(implementation);
    }

    function test_CollectionNeedsARendererWithCode() public {
        ICardFactory misled = _deployFactory(ALICE);
        _expectError(ICardErrors.NotAContract.selector, abi.encode(ALICE));
        misled.createCollection("Go Club", "GO");
    }

    function _assertCannotInitialise(CardCollection target) private {
        address renderer = factory.renderer();
        vm.expectRevert(ICardCollection.AlreadyInitialized.selector);
        target.initialize("Mine", "MINE", BOB, renderer);
    }
}
